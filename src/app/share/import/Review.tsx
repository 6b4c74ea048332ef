import { CircleCheck } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import type { ImportOptions } from '../../../formats/import/options';
import { checkFileSize } from '../../../formats/limits';
import { applyPatch } from '../../../storage/records';
import { prepareChecks } from '../../state/liveChecks';
import { currentProject, undo } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool, useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import { nextTask } from '../../ui/slices';
import { Tabs } from '../../ui/Tabs';
import { notify } from '../../ui/toasts';
import type { ImportResult } from '../transfer/jobs';
import { Notes } from '../transfer/Notes';
import { type Transfer, useTransfer } from '../transfer/useTransfer';
import { ChangeList } from './ChangeList';
import { ColumnChoice } from './ColumnChoice';
import { EncodingChoice } from './EncodingChoice';
import { ImportFields } from './ImportFields';
import { openPoolForImport } from './PoolChoice';
import { useReadings } from './useReadings';

const MANY_RECORDS = 1000;

type Merged = NonNullable<ImportResult['merged']>;

/** The dialog closes, the project changes and a pool opens, each in a task of its own, so that none is long. */
async function apply(name: string, { patch, changes, counts }: Merged): Promise<void> {
  await nextTask();
  const before = currentProject();
  const after = applyPatch(before, patch);
  if (patch.length > MANY_RECORDS) {
    await nextTask();
    prepareChecks(after);
    await nextTask();
  }
  if (!tryEdit(`Import ${name}`, (now) => (now === before ? after : applyPatch(now, patch)))) return;
  const imported = currentProject();
  await nextTask();
  const first = changes.find(({ subject }) => subject === 'line');
  if (first && useWorkspace.getState().view === 'write') openPool(first.place);
  // By then a later edit may be the one that undo would take back.
  const takeBack = (): void =>
    currentProject() === imported
      ? undo()
      : notify('There are later edits. Use Undo to step back through them.');
  notify(`Imported: ${counts.join(', ')}.`, { tone: 'success', action: { label: 'Undo', run: takeBack } });
}

export function Review({ source, onBack }: { readonly source: File | string; onBack(): void }): ReactNode {
  const close = useCloseDialog();
  const name = typeof source === 'string' ? 'pasted text' : source.name;
  const [options, setOptions] = useState<ImportOptions>(() =>
    typeof source === 'string' ? { defaultPool: openPoolForImport() } : {},
  );
  const [chosenTab, setTab] = useState<string>();
  const job = useCallback(
    (transfer: Transfer) => {
      checkFileSize(typeof source === 'string' ? source.length : source.size, name);
      return transfer.import(source, options);
    },
    [source, name, options],
  );
  const { result = {}, error, done } = useTransfer(job);
  const { merged, refusal, sample } = result;
  const readings = useReadings(source, refusal?.option === 'encoding' ? refusal.suggestion : undefined);
  const tab = sample ? (chosenTab ?? (merged ? 'changes' : 'columns')) : 'changes';
  const footer = (
    <>
      <Button onClick={onBack}>Back</Button>
      <p className="muted grow" role="status">
        {done ? merged?.counts.join(', ') : 'Reading…'}
      </p>
      <Button onClick={close}>Cancel</Button>
      <Button
        variant="primary"
        disabled={!done || !merged?.changes.length}
        onClick={() => {
          close();
          if (merged) void apply(name, merged);
        }}
      >
        Import
      </Button>
    </>
  );
  const chooseColumns = (changed: ImportOptions): void => {
    setTab('columns');
    setOptions(changed);
  };
  const likeliest = refusal?.option === 'columns' ? refusal.suggestion : undefined;
  const suggested = likeliest && (
    <Button
      small
      onClick={() =>
        chooseColumns({
          ...options,
          columns: {
            ...options.columns,
            ...Object.fromEntries(likeliest.split(',').map((pair) => pair.split('='))),
          },
        })
      }
    >
      Use {likeliest.replace(/(\w+)=([\w+]+)/g, '$2 as the $1').replaceAll(',', ' and ')}
    </Button>
  );
  const changes = done ? (
    merged && <Changes merged={merged} />
  ) : (
    <div className="transfer-waiting">
      <Progress label={`Reading ${name}…`} />
    </div>
  );
  return (
    <Dialog title={`Import ${name}`} size="large" footer={footer}>
      <ImportFields readings={readings} result={result} options={options} onChange={setOptions} />
      {(error ?? refusal) && (
        <Notice tone={refusal?.option ? 'warning' : 'danger'} actions={suggested}>
          <p className="import-refusal">{error ?? refusal?.message}</p>
          <p>
            {refusal?.option
              ? `Choose the ${refusal.option === 'locale' ? 'language' : refusal.option} to go on.`
              : 'Nothing was imported.'}
          </p>
        </Notice>
      )}
      {done && refusal?.option === 'encoding' && (
        <EncodingChoice readings={readings} onChoose={(encoding) => setOptions({ ...options, encoding })} />
      )}
      {merged && <Notes notes={merged.notes} />}
      {sample ? (
        <Tabs
          label="Preview"
          className="fill import-tabs"
          value={tab}
          onChange={setTab}
          tabs={[
            { id: 'changes', label: 'Changes' },
            { id: 'columns', label: 'Columns' },
          ]}
        >
          {tab === 'columns' ? (
            <ColumnChoice sample={sample} options={options} onChange={chooseColumns} />
          ) : (
            changes
          )}
        </Tabs>
      ) : (
        changes
      )}
    </Dialog>
  );
}

function Changes({ merged: { changes } }: { readonly merged: Merged }): ReactNode {
  if (changes.length > 0) return <ChangeList changes={changes} />;
  return (
    <EmptyState
      icon={CircleCheck}
      title="Nothing to change"
      text="There is nothing new in it for this project."
    />
  );
}
