import type { ReactNode } from 'react';
import { isLegible, type Reading } from '../../../formats/text/readings';

interface Props {
  readonly readings: readonly Reading[];
  onChoose(encoding: string): void;
}

export function EncodingChoice({ readings, onChoose }: Props): ReactNode {
  const legible = readings.filter(isLegible);
  if (legible.length === 0) return null;
  return (
    <section className="fill stack" aria-label="Readings">
      <p>Which of these reads rightly?</p>
      <div className="scroll transfer-frame">
        {legible.map(({ encoding, name, text }) => (
          <button key={encoding} type="button" className="import-reading" onClick={() => onChoose(encoding)}>
            <span className="muted">{name}</span> <span className="prose">{text}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
