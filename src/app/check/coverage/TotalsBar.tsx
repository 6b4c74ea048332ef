import type { ReactNode } from 'react';
import { progressOf, type Totals } from '../../../project/coverage/grid';
import { STATE_NAMES } from './CellMark';

const STATES = Object.keys(STATE_NAMES) as (keyof Totals)[];
const WORDS: Readonly<Record<keyof Totals, readonly [one: string, many: string]>> = {
  written: ['written', 'written'],
  scripted: ['answered by the game', 'answered by the game'],
  unneeded: ['needs nothing', 'need nothing'],
  through: ['same as a click', 'same as a click'],
  fallback: ['falls back', 'fall back'],
  silent: ['silent', 'silent'],
};

export function TotalsBar({
  totals,
  brief,
}: {
  readonly totals: Totals;
  readonly brief?: boolean;
}): ReactNode {
  const { done, all } = progressOf(totals);
  const present = STATES.filter((state) => totals[state] > 0);
  const parts = present.map(
    (state) => `${totals[state].toLocaleString('en')} ${WORDS[state][totals[state] === 1 ? 0 : 1]}`,
  );
  return (
    <span className="row totals">
      <span className="totals-bar" aria-hidden>
        {present.map((state) => (
          <span key={state} className={state} style={{ flexGrow: totals[state] }} />
        ))}
      </span>
      <span className="totals-done">
        {done.toLocaleString('en')} of {all.toLocaleString('en')} done
      </span>
      {!brief && <span className="muted ellipsis">{parts.join(' · ')}</span>}
    </span>
  );
}
