import { ArrowDown, FilePlus, Mic, Square } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Clip } from '../../../project/voice/clips';
import { Button } from '../../ui/Button';
import { notifyError } from '../../ui/toasts';
import { pickTakesOf } from './intake';
import type { Microphone } from './microphone';
import { record, stopRecording, useRecorder } from './recorder';
import { type Neighbours, recordNext } from './useVoiceKeys';

function Level({ microphone }: { readonly microphone: Microphone }): ReactNode {
  const bar = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let frame = requestAnimationFrame(function show() {
      bar.current?.style.setProperty('width', `${Math.sqrt(microphone.level()) * 100}%`);
      frame = requestAnimationFrame(show);
    });
    return () => cancelAnimationFrame(frame);
  }, [microphone]);
  return (
    <span className="side-bar grow">
      <span ref={bar} data-status="recording" />
    </span>
  );
}

export function RecordControls({
  clip,
  lines,
}: {
  readonly clip: Clip;
  readonly lines: Neighbours;
}): ReactNode {
  const { microphone, isOpening } = useRecorder();
  return (
    <div className="voice-record">
      <div className="row wrap">
        <Button
          variant={microphone ? 'danger' : 'primary'}
          icon={microphone ? Square : Mic}
          onClick={() => (microphone || isOpening ? stopRecording() : record(clip))}
        >
          {microphone ? 'Stop' : 'Record'}
        </Button>
        {microphone ? (
          <Button icon={ArrowDown} disabled={!lines.next} onClick={() => recordNext(lines)}>
            Next line
          </Button>
        ) : (
          <Button icon={FilePlus} onClick={() => pickTakesOf(clip).catch(notifyError)}>
            Use a file…
          </Button>
        )}
        <span className="small" role="status">
          {microphone ? 'Recording' : isOpening && 'Asking for the microphone…'}
        </span>
        {microphone && <Level microphone={microphone} />}
      </div>
      {microphone ? (
        <p className="muted small">
          <kbd>Enter</kbd> next line · <kbd>R</kbd> stop · <kbd>Esc</kbd> throw this take away
        </p>
      ) : (
        <p className="muted small">
          <kbd>R</kbd> record · <kbd>Space</kbd> play · <kbd>↑</kbd> <kbd>↓</kbd> another line
        </p>
      )}
    </div>
  );
}
