import type { ReactNode } from 'react';
import { PLAYER } from '../../../markup/cast';
import type { Utterance } from '../../../playback/library';
import { Bbcode } from '../../ui/Bbcode';
import '../../ui/marks.css';
import './SaidLine.css';

interface Props {
  readonly utterance: Utterance;
  /** Buttons for this line. */
  readonly children?: ReactNode;
}

/** One bubble, written down. */
export function SaidLine({ utterance: { speaker, emotion, seconds, text }, children }: Props): ReactNode {
  return (
    <div className="said">
      <span className="said-cue small">
        {text !== '' && speaker !== PLAYER && <span className="mark-speaker">{speaker}</span>}
        {emotion && <span className="mark-emotion">{emotion}</span>}
        {seconds !== null && (
          <span className="mark-seconds">
            {text === '' && 'a pause of '}
            {seconds} s
          </span>
        )}
      </span>
      {text !== '' && (
        <p className="said-text prose">
          <Bbcode text={text} />
        </p>
      )}
      {text !== '' && children && <span className="said-actions">{children}</span>}
    </div>
  );
}
