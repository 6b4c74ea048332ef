import type { ReactNode } from 'react';
import type { Reading } from './useReadings';

interface Props {
  readonly readings: readonly Reading[];
  onChoose(encoding: string): void;
}

/** A writer knows their own words, though seldom the name of a code page. */
export function EncodingChoice({ readings, onChoose }: Props): ReactNode {
  const legible = readings.filter(({ text }) => text !== '' && !/[\ufffd\u0080-\u009f]/.test(text));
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
