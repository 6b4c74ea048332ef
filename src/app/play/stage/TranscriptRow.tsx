import { CircleHelp, StepBack } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { type Action, saidIn, type Turn } from '../../../playback/script/steps';
import { addressLabel, counted } from '../../../project/labels';
import { turnLabel } from '../../../project/playtests/label';
import { currentProject } from '../../state/projectStore';
import { type Entry, stepBackTo } from '../../state/stageStore';
import { openPool } from '../../state/workspace';
import { IconButton } from '../../ui/Button';
import { Happenings, settingText } from './Happenings';
import { silenceOf } from './silence';
import { Why } from './Why';

interface Props {
  readonly entry: Entry;
  readonly index: number;
  /** What the game was waiting for. */
  readonly asked: Turn['waiting'];
}

function Heard({ step, turn, asked }: { step: Action; turn: Turn; asked: Turn['waiting'] }): ReactNode {
  const project = currentProject();
  const [first] = saidIn(turn.happenings);
  const clicked = step.kind === 'click' ? step.address : undefined;
  const target = first?.pool ?? clicked;
  const answered = turn.happenings.find((each) => each.kind === 'pool')?.click.pool;
  const fellTo = clicked && answered && answered !== clicked && !project.pools.get(answered)?.replaces;
  const earlier = saidIn(turn.before).length;
  const silence = silenceOf({ step, turn });
  return (
    <>
      <button
        type="button"
        className="entry-source muted small"
        disabled={target === undefined}
        onClick={() => target !== undefined && openPool(target, { lineId: first?.line })}
      >
        {turnLabel(project, step, asked)}
        {fellTo && ` → ${addressLabel(project, answered)}`}
      </button>
      {earlier > 0 && (
        <details className="entry-before">
          <summary className="muted small">{counted(earlier, 'line')} came first, on the way here</summary>
          <Happenings happenings={turn.before} locale={step.locale} />
        </details>
      )}
      {silence && <p className="muted">{silence}</p>}
      <Happenings happenings={turn.happenings} locale={step.locale} />
    </>
  );
}

export const TranscriptRow = memo(function TranscriptRow({ entry, index, asked }: Props): ReactNode {
  const { step, turn } = entry;
  const [explains, setExplains] = useState(false);
  const isHeard = step.kind !== 'set' && step.kind !== 'hold';
  return (
    <li>
      <span className="muted small number">{index + 1}</span>
      <div className="grow">
        {isHeard && <Heard step={step} turn={turn} asked={asked} />}
        {step.kind === 'set' && (
          <p className="muted small">
            Set by hand: <span className="mark-name">{settingText(step.variable, step.value)}</span>
          </p>
        )}
        {step.kind === 'hold' && (
          <p className="muted small">
            The player {step.held ? 'now has' : 'no longer has'}{' '}
            <span className="mark-name">{step.item}</span>
          </p>
        )}
        {explains && <Why happenings={turn.happenings} />}
      </div>
      <div className="entry-actions">
        <IconButton
          small
          icon={StepBack}
          label={`Go back to before step ${index + 1}`}
          onClick={() => stepBackTo(index)}
        />
        {isHeard && (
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
