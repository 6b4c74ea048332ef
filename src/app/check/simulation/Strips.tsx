import type { ReactNode } from 'react';
import { stripBbcode } from '../../../markup/bbcode';
import { MODE_SUMMARIES } from '../../../markup/modes';
import type { Click } from '../../../playback/session';
import { LineChip } from './LineChip';
import type { PoolReport } from './poolReport';

export function Strips({
  report,
  comparing,
}: {
  readonly report: PoolReport;
  readonly comparing: boolean;
}): ReactNode {
  const numbers = new Map(report.shares.lines.map(({ line }, index) => [line.id, index + 1]));
  const strip = (name: string, picks: readonly Click[]): ReactNode => {
    const picked = picks.map(({ lineId }) => numbers.get(lineId ?? '') ?? 0);
    return (
      <div
        className={numbers.size > 9 ? 'strip long-numbers' : 'strip'}
        role="img"
        aria-label={`${name}: ${picked.map((number) => number || 'nothing').join(', ')}`}
      >
        {picks.map(({ said }, index) => (
          <LineChip
            key={index}
            number={picked[index] ?? 0}
            title={said.map(({ text }) => stripBbcode(text)).join('\n') || 'Nothing, so a fallback answers'}
          />
        ))}
      </div>
    );
  };
  if (!comparing) return strip('Next lines', report.next);
  return (
    <dl className="strips">
      {report.byMode.map(({ mode, picks }) => (
        <div key={mode} aria-current={mode === report.mode || undefined}>
          <dt title={MODE_SUMMARIES[mode]}>{mode}</dt>
          <dd>{strip(`Lines in ${mode}`, picks)}</dd>
        </div>
      ))}
    </dl>
  );
}
