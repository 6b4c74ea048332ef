import type { ReactNode } from 'react';
import { counted } from '../../../project/labels';
import { Figure } from '../../ui/Figure';
import { LineChip } from './LineChip';
import type { PoolReport, Sentences } from './poolReport';
import { oneDecimal, waitLabel, whyUnreached } from './wording';

const MAX_REASONS = 20;

export function sentencesLabel({ count, exact }: Sentences): string {
  if (count >= 1e12) return 'over a trillion';
  return `${exact ? '' : 'up to '}${count.toLocaleString('en')}`;
}

export function Figures({
  report: { waits, shares, sentences },
}: {
  readonly report: PoolReport;
}): ReactNode {
  const { repeat, sameWords, everything, patience } = waits;
  const ends = shares.lines.every(({ share }) => share === 0);
  const later = { value: `After ${patience.toLocaleString('en')}`, detail: 'clicks or more' };
  const never = { value: 'Never', detail: 'the pool runs out first' };
  const reached = shares.lines.filter((line) => line.reached).length;
  const total = {
    count: sentences.reduce((sum, { count }) => sum + count, 0),
    exact: sentences.every(({ exact }) => exact),
  };
  const isVaried = total.count > sentences.length;
  const wordForWord = sameWords ? `same words again at click ${oneDecimal(sameWords.mean)}` : undefined;
  return (
    <dl className="figures">
      <Figure name="First repeat" {...(repeat ? waitLabel(repeat) : ends ? never : later)} />
      <Figure
        name="Everything heard"
        {...(everything
          ? waitLabel(everything)
          : reached === 0
            ? { value: 'Never', detail: 'no line is open' }
            : later)}
      />
      <Figure
        name="Different sentences"
        value={sentencesLabel(total)}
        detail={(isVaried && wordForWord) || `from ${counted(sentences.length, 'line')}`}
      />
    </dl>
  );
}

export function Unreached({ report: { shares } }: { readonly report: PoolReport }): ReactNode {
  const unreached = shares.lines.flatMap((line, index) =>
    line.reached ? [] : { ...line, number: index + 1 },
  );
  if (unreached.length === 0) return null;
  return (
    <section className="unreached" aria-label="Never reached">
      <h2>Never reached, as things stand on the stage</h2>
      <ul>
        {unreached.slice(0, MAX_REASONS).map((each) => (
          <li key={each.line.id} className="row">
            <LineChip number={each.number} /> {whyUnreached(each)}
          </li>
        ))}
        {unreached.length > MAX_REASONS && (
          <li className="muted">and {unreached.length - MAX_REASONS} more</li>
        )}
      </ul>
    </section>
  );
}
