import { type Cast, PLAYER } from '../../markup/cast';
import { isPhrase, parseOwner, splitAddress } from '../../playback/address';
import { addressLabel } from '../labels';
import { castOf } from '../library';
import type { Line, Pool, Project } from '../project';
import { type BubbleText, bubblesOf, limitsOf } from './bubbles';
import type { LineRows } from './lineRows';
import type { PageRow } from './rows';

/** Who says a bubble. Undefined for words that nobody says, or whose speaker the script works out. */
export function speakerOfBubble(pool: Pool, line: Line, cue: BubbleText['cue']): string | undefined {
  const { role, fixedCue } = limitsOf(pool, line);
  return cue?.speaker?.name ?? (role || fixedCue ? undefined : (pool.speaker ?? PLAYER));
}

const known = new WeakMap<Pool, { readonly cast: Cast; readonly speakers: (string | undefined)[][] }>();

/** For each line of a pool. */
function speakersIn(pool: Pool, cast: Cast): (string | undefined)[][] {
  const kept = known.get(pool);
  if (kept?.cast === cast) return kept.speakers;
  const speakers = pool.lines.map((line) =>
    line.text.includes(':')
      ? bubblesOf(line, cast).map(({ cue }) => speakerOfBubble(pool, line, cue))
      : [speakerOfBubble(pool, line, undefined)],
  );
  known.set(pool, { cast, speakers });
  return speakers;
}

/** Every line in which a character speaks, apart from those that the page already has. */
export function speakerRows(project: Project, name: string, lines: LineRows): PageRow[] {
  const cast = castOf(project);
  const isTheirs = (speaker: string | undefined): boolean =>
    (speaker === PLAYER ? project.player : speaker && cast.find(speaker)) === name;
  return [...project.pools].flatMap(([address, pool]) => {
    if (isPhrase(address)) return [];
    const speakers = speakersIn(pool, cast);
    const rows = pool.lines.flatMap((line, index) =>
      speakers[index]?.some(isTheirs) ? lines.line(address, line, 0) : [],
    );
    if (rows.length === 0) return [];
    const owner = parseOwner(splitAddress(address).owner);
    const room = owner?.kind === 'prop' || owner?.kind === 'hotspot' ? `${owner.room} · ` : '';
    const label = room + addressLabel(project, address);
    return [
      { kind: 'heading', key: `said ${address}`, depth: 0, address, label, isElsewhere: true },
      ...rows,
    ];
  });
}
