import { diffWordsWithSpace } from 'diff';
import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { saidIn } from '../../../playback/script/steps';
import { counted } from '../../../project/labels';
import { putPlaytest } from '../../../project/playtests/edits';
import { heardIn, type ReplayedStep } from '../../../project/playtests/replay';
import { playtestText, stepLabel } from '../../../project/playtests/text';
import type { Playtest } from '../../../project/project';
import { currentProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { showDialog, useCloseDialog } from '../../ui/dialogs';
import { Checkbox } from '../../ui/fields';
import { copyText } from '../../ui/files';
import { Progress } from '../../ui/Progress';
import { VirtualList } from '../../ui/VirtualList';
import { putOnStage } from './stageRun';
import { UnreachedDialog, unreachedText, useUnreached } from './UnreachedDialog';
import { useReplay } from './useReplay';

const MAX_WORD_EDITS = 200;

export function ReplayDialog({
  name,
  playtest,
}: {
  readonly name: string;
  readonly playtest: Playtest;
}): ReactNode {
  const close = useCloseDialog();
  const steps = useReplay(playtest);
  const unreached = useUnreached();
  const [onlyChanges, setOnlyChanges] = useState(false);
  const numbered = (steps ?? []).map((step, index) => ({ step, number: index + 1 }));
  const changed = numbered.filter(({ step }) => step.changed);
  const today = { ...playtest, steps: numbered.map(({ step }) => step.now) };
  const footer = (
    <>
      <Button
        icon={Copy}
        disabled={!steps}
        onClick={() => copyText(playtestText(currentProject(), name, today, playtest))}
      >
        Copy as text
      </Button>
      <span className="grow" />
      <Button
        onClick={() => {
          close();
          putOnStage(playtest);
        }}
      >
        Play it on the stage
      </Button>
      <Button
        variant="primary"
        disabled={changed.length === 0}
        onClick={() => tryEdit('Update a playtest', putPlaytest(name, today)) && close()}
      >
        Accept the changes
      </Button>
    </>
  );
  return (
    <Dialog title={`Replay of ${name}`} size="large" footer={footer}>
      {steps ? (
        <>
          <div className="row">
            <p className="grow" role="status">
              {changed.length > 0
                ? `${counted(changed.length, 'click')} changed since this run was saved.`
                : 'Every click says what it said when this run was saved.'}
            </p>
            <Checkbox
              checked={onlyChanges}
              disabled={changed.length === 0}
              onChange={(event) => setOnlyChanges(event.target.checked)}
            >
              Only the changes
            </Checkbox>
          </div>
          {unreached && (
            <p className="muted">
              {unreachedText(unreached)}{' '}
              {unreached.pools.length > 0 && (
                <button type="button" className="link" onClick={() => showDialog(<UnreachedDialog />)}>
                  Show them
                </button>
              )}
            </p>
          )}
          <VirtualList
            label="Steps"
            className="replay"
            items={onlyChanges ? changed : numbered}
            rowHeight={40}
          >
            {(each) => <Step {...each} />}
          </VirtualList>
        </>
      ) : (
        <Progress label="Replaying…" />
      )}
    </Dialog>
  );
}

function Step({
  step: { saved, now, changed, turn },
  number,
}: {
  readonly step: ReplayedStep;
  readonly number: number;
}): ReactNode {
  const close = useCloseDialog();
  const label = stepLabel(currentProject(), now);
  const [was = '', is = ''] = [saved, now].map((each) => heardIn(each).join('\n'));
  const words = changed ? diffWordsWithSpace(was, is, { maxEditLength: MAX_WORD_EDITS }) : undefined;
  const side = (text: string, Mark: 'del' | 'ins'): ReactNode => {
    if (text === '') return <span className="muted">Nothing</span>;
    if (!words) return text;
    const own = words.filter(({ added, removed }) => !(Mark === 'del' ? added : removed));
    return own.map(({ value, added, removed }, index) =>
      added || removed ? <Mark key={index}>{value}</Mark> : value,
    );
  };
  if (!('heard' in now)) {
    return (
      <div className="replay-step muted">
        <span className="number">{number}</span>
        <span className="replay-setting">{label}</span>
      </div>
    );
  }
  const open = (): void => {
    const [{ pool = now.kind === 'click' ? now.address : undefined, line } = {}] = saidIn(turn.happenings);
    close();
    if (pool !== undefined) openPool(pool, { lineId: line });
  };
  return (
    <div className={changed ? 'replay-step changed' : 'replay-step'}>
      <span className="number muted">{number}</span>
      <button type="button" className="link ellipsis" title={label} onClick={open}>
        {label}
      </button>
      {changed ? (
        <dl>
          <dt>Was</dt>
          <dd className="prose">{side(was, 'del')}</dd>
          <dt>Now</dt>
          <dd className="prose">{side(is, 'ins')}</dd>
        </dl>
      ) : (
        <p className="prose">{side(is, 'ins')}</p>
      )}
    </div>
  );
}
