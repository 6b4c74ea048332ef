import { StepBack } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { counted } from '../../../project/labels';
import { Slot } from '../../state/features/Slot';
import { stepBackTo, useStage } from '../../state/stageStore';
import { Button } from '../../ui/Button';
import { TranscriptRow } from './TranscriptRow';
import './Transcript.css';

const PAGE = 200;

export default function Entries(): ReactNode {
  const entries = useStage((state) => state.entries);
  const [shown, setShown] = useState(PAGE);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (entries.length > 0) scroller.current?.scrollTo({ top: 0 });
  }, [entries]);
  const first = Math.max(0, entries.length - shown);
  return (
    <>
      <div ref={scroller} className="scroll transcript-scroller">
        <div>
          {first > 0 && (
            <Button variant="quiet" onClick={() => setShown(shown + PAGE)}>
              Show earlier ones
            </Button>
          )}
          <ol className="transcript" aria-label="Transcript">
            {entries.slice(first).map((entry, at) => (
              <TranscriptRow
                key={first + at}
                entry={entry}
                index={first + at}
                asked={entries[first + at - 1]?.turn.waiting}
              />
            ))}
          </ol>
        </div>
      </div>
      <div className="transcript-tools">
        <Button small variant="quiet" icon={StepBack} onClick={() => stepBackTo(entries.length - 1)}>
          Step back
        </Button>
        <span className="muted small grow">{counted(entries.length, 'step')}</span>
        <Slot name="transcriptTools" />
      </div>
    </>
  );
}
