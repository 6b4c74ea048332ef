import type { LineShare } from '../../../playback/simulation/shares';
import type { Wait } from '../../../playback/simulation/waits';

export function percent(part: number): string {
  if (part > 0 && part < 0.005) return '<1%';
  return part < 1 && part >= 0.995 ? '>99%' : `${Math.round(part * 100)}%`;
}

export const oneDecimal = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: 1 });

/** `early` is heard only in the opening clicks. `off` waits for a variable or an item. */
export function shareLabel({ share, reached, why }: LineShare, exact: boolean): string {
  if (share > 0) return percent(share);
  if (reached) return exact ? 'once' : 'early';
  return why?.kind === 'weightless' ? 'never' : 'off';
}

export function whyUnreached({ why }: LineShare): string {
  if (why?.kind === 'condition') return `“${why.part}” does not hold.`;
  if (why?.kind === 'else') return 'A line with #if is always open.';
  return why?.kind === 'weightless' ? 'Its weight is 0.' : 'No simulated player heard it.';
}

export function waitLabel({ mean, least, most, part }: Wait): {
  readonly value: string;
  readonly detail: string;
} {
  const range = least === most ? 'for every player' : `on average; from ${least} to ${most}`;
  return {
    value: `Click ${oneDecimal(mean)}`,
    detail: part < 1 ? `for the ${percent(part)} of players who got there` : range,
  };
}
