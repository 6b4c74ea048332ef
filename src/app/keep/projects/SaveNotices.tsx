import type { ReactNode } from 'react';
import { runCommand } from '../../state/features/commands';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import { openSaver } from './savers';
import { useBusy, useSaving } from './state';
import { CLEARS_ITSELF, fileTrouble, STORAGE_FAULTS } from './statusWords';

function Run({ id, children }: { readonly id: string; readonly children: ReactNode }): ReactNode {
  return (
    <Button small onClick={() => runCommand(`project.${id}`)}>
      {children}
    </Button>
  );
}

const download = <Run id="downloadProject">Download the project</Run>;

export function SaveNotices(): ReactNode {
  const busy = useBusy((state) => state.label);
  return (
    <>
      <BrowserNotice />
      <FileNotice />
      <Repairs />
      {busy && (
        <div className="project-busy" role="status">
          <Progress label={busy} />
        </div>
      )}
    </>
  );
}

function BrowserNotice(): ReactNode {
  const fault = useSaving((state) => state.fault);
  const cleared = useSaving((state) => state.cleared);
  const isLinked = useSaving(({ file }) => !!file && !fileTrouble(file));
  const isUnfiled = useSaving(({ filing, file }) => filing === 'unfiled' && file === null);
  if (fault) {
    const free = fault === 'full' && <Run id="all">Make room…</Run>;
    return (
      <Notice
        tone={isLinked ? 'warning' : 'danger'}
        actions={
          <>
            {download}
            {free}
          </>
        }
      >
        {STORAGE_FAULTS[fault].detail}{' '}
        {isLinked ? 'Your work is being saved to its file alone.' : 'What you write is not being saved.'}
      </Notice>
    );
  }
  if (cleared) {
    const dismiss = (
      <Button small onClick={() => openSaver().show({ cleared: false })}>
        Dismiss
      </Button>
    );
    return (
      <Notice
        tone="danger"
        actions={
          <>
            {download}
            {dismiss}
          </>
        }
      >
        What this browser had stored was cleared. The open project is whole, but its snapshots are gone. Keep
        a copy in a file.
      </Notice>
    );
  }
  if (!isUnfiled) return null;
  return (
    <Notice tone={CLEARS_ITSELF ? 'warning' : 'info'} actions={<Run id="save">Save to a file</Run>}>
      Some of your work is in no file yet. It lives only in this browser. {CLEARS_ITSELF}
    </Notice>
  );
}

function FileNotice(): ReactNode {
  const trouble = useSaving(({ file }) => fileTrouble(file));
  const kind = useSaving(({ file }) => (fileTrouble(file) ? file?.state.kind : undefined));
  if (!trouble) return null;
  const actions =
    kind === 'conflict' ? (
      <Run id="settleConflicts">Compare and choose…</Run>
    ) : (
      <>
        {kind === 'denied' ? <Run id="save">Allow saving</Run> : <Run id="saveAs">Save to another file…</Run>}
        {download}
      </>
    );
  return (
    <div role="status">
      <Notice tone="warning" actions={actions}>
        {trouble}
      </Notice>
    </div>
  );
}

const MAX_REPAIRS = 200;

function Repairs(): ReactNode {
  const repairs = useSaving((state) => state.repairs);
  if (!repairs) return null;
  const dismiss = (
    <Button small onClick={() => openSaver().show({ repairs: undefined })}>
      Dismiss
    </Button>
  );
  return (
    <Notice tone="warning" actions={dismiss}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard */}
      <ul className="project-repairs" aria-label="What was mended" tabIndex={0}>
        {[...new Set(repairs.slice(0, MAX_REPAIRS))].map((repair) => (
          <li key={repair}>{repair}</li>
        ))}
        {repairs.length > MAX_REPAIRS && <li>And {repairs.length - MAX_REPAIRS} more.</li>}
      </ul>
    </Notice>
  );
}
