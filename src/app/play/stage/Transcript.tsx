import { CircleHelp, MousePointerClick, StepBack } from 'lucide-react';
import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { PLAYER } from '../../../markup/cast';
import type { Value } from '../../../markup/tree';
import { formatValue } from '../../../playback/values';
import { addressLabel, counted } from '../../../project/labels';
import { Slot } from '../../state/features/Slot';
import { currentProject } from '../../state/projectStore';
import { type Entry, stepBackTo, useStage } from '../../state/stageStore';
import { openPool } from '../../state/workspace';
import { Bbcode } from '../../ui/Bbcode';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { silenceAt } from './silence';
import { Why } from './Why';
import '../../ui/marks.css';
import './Transcript.css';

const PAGE = 200;

const settingText = (variable: string, value: Value): string =>
  `$${variable} = ${typeof value === 'string' ? `"${value}"` : formatValue(value)}`;

export function Transcript(): ReactNode {
  const entries = useStage((state) => state.entries);
  const [most, setMost] = useState(PAGE);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (entries.length > 0) scroller.current?.scrollTo({ top: 0 });
  }, [entries]);
  if (entries.length === 0) {
    return (
      <EmptyState
        icon={MousePointerClick}
        title="Click something on the stage"
        text="What is said is written down here, with the reason for each line."
      />
    );
  }
  const first = Math.max(0, entries.length - most);
  return (
    <>
      <div ref={scroller} className="scroll transcript-scroller">
        <div>
          {first > 0 && (
            <Button variant="quiet" onClick={() => setMost(most + PAGE)}>
              Show earlier ones
            </Button>
          )}
          <ol className="transcript" aria-label="Transcript">
            {entries.slice(first).map((entry, index) => (
              <Row key={first + index} entry={entry} index={first + index} />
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

const Row = memo(function Row({
  entry,
  index,
}: {
  readonly entry: Entry;
  readonly index: number;
}): ReactNode {
  const [explains, setExplains] = useState(false);
  return (
    <li>
      <span className="muted small number">{index + 1}</span>
      <div className="grow">
        {entry.kind === 'click' && <Heard entry={entry} />}
        {entry.kind === 'set' && (
          <p className="muted small">
            Set by hand: <span className="mark-name">{settingText(entry.variable, entry.value)}</span>
          </p>
        )}
        {entry.kind === 'hold' && (
          <p className="muted small">
            The player {entry.held ? 'now has' : 'no longer has'}{' '}
            <span className="mark-name">{entry.item}</span>
          </p>
        )}
        {entry.kind === 'click' && explains && <Why entry={entry} />}
      </div>
      <div className="entry-actions">
        <IconButton
          small
          icon={StepBack}
          label={`Go back to before step ${index + 1}`}
          onClick={() => stepBackTo(index)}
        />
        {entry.kind === 'click' && (
          <IconButton
            small
            icon={CircleHelp}
            label="Why?"
            aria-expanded={explains}
            onClick={() => setExplains(!explains)}
          />
        )}
      </div>
    </li>
  );
});

function Heard({
  entry: { address, click },
}: {
  readonly entry: Extract<Entry, { kind: 'click' }>;
}): ReactNode {
  const { pool, lineId, said, changes, warnings } = click;
  const project = currentProject();
  return (
    <>
      <button
        type="button"
        className="entry-source muted small"
        onClick={() => openPool(pool ?? address, { lineId: lineId ?? undefined })}
      >
        {addressLabel(project, address)}
        {pool !== null && pool !== address && ` → ${addressLabel(project, pool)}`}
      </button>
      {said.map(({ speaker, emotion, seconds, text }, index) => (
        <div key={index} className="said">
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
        </div>
      ))}
      {said.length === 0 && <p className="muted">{silenceAt(address)}</p>}
      {changes.length > 0 && (
        <p className="mark-name small">
          {changes.map(({ variable, value }) => settingText(variable, value)).join(', ')}
        </p>
      )}
      {warnings.length > 0 && <p className="entry-warning small">{warnings.join(' ')}</p>}
    </>
  );
}
