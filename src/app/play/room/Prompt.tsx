import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { DialogChoice, Question } from '../../../playback/script/steps';
import { Bbcode } from '../../ui/Bbcode';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';
import './Prompt.css';

interface Props {
  readonly waiting: Question | DialogChoice;
  /** A writer is shown the script's own words, and can have an answer remembered. */
  readonly forWriter?: boolean;
  onChoose(option: string): void;
  onAnswer(yes: boolean, remembers: boolean): void;
}

/** What the game waits for: one of a dialog's options, or the answer to a condition that it cannot settle. */
export function Prompt({ waiting, forWriter, onChoose, onAnswer }: Props): ReactNode {
  const [remembers, setRemembers] = useState(false);
  const box = useRef<HTMLFieldSetElement>(null);
  // Someone playing by keyboard goes straight on. Someone typing a line is left alone.
  useEffect(() => {
    const { activeElement, body } = document;
    if (waiting && (activeElement === body || activeElement?.closest('.room-view')))
      box.current?.focus({ preventScroll: true });
  }, [waiting]);
  if (waiting.kind === 'choice') {
    return (
      <fieldset ref={box} tabIndex={-1} className="prompt" aria-label="Dialog options">
        {waiting.options.length === 0 && <p className="muted">The dialog has no option left to offer.</p>}
        {waiting.options.map(({ id, text, used }, index) => (
          <button
            key={`${index} ${id}`}
            type="button"
            className={used ? 'dialog-option prose used' : 'dialog-option prose'}
            onClick={() => onChoose(id)}
          >
            <Bbcode text={text || id} />
          </button>
        ))}
      </fieldset>
    );
  }
  return (
    <fieldset ref={box} tabIndex={-1} className="prompt question" aria-label="Question">
      <p>
        <strong>{waiting.words}</strong>
      </p>
      <p className="muted small">
        Only the game itself can tell.{' '}
        {forWriter && (
          <>
            Its script tests <code>{waiting.source}</code>
          </>
        )}
      </p>
      <div className="row wrap">
        <Button onClick={() => onAnswer(true, remembers)}>Yes</Button>
        <Button onClick={() => onAnswer(false, remembers)}>No</Button>
        {forWriter && (
          <Checkbox checked={remembers} onChange={({ target }) => setRemembers(target.checked)}>
            Remember my answer
          </Checkbox>
        )}
      </div>
    </fieldset>
  );
}
