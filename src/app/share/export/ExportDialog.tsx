import { Copy, Download } from 'lucide-react';
import { type ReactNode, useCallback, useId, useMemo, useState } from 'react';
import { splitAddress } from '../../../playback/address';
import { counted, sizeLabel } from '../../../project/labels';
import { useProblems } from '../../state/problemsStore';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { showPanel, useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { copyText, download } from '../../ui/files';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import type { ExportResult } from '../transfer/exportResult';
import { Notes } from '../transfer/Notes';
import { SheetTable } from '../transfer/SheetTable';
import { type Transfer, useTransfer } from '../transfer/useTransfer';
import { ExportFields } from './ExportFields';
import { PageFields } from './PageFields';
import { FIRST_SETTINGS, fileStem, requestOf, type Settings, TARGETS, type Target } from './settings';
import './export.css';

/** By project, since they name its characters and languages. */
const lastSettings = new Map<string, Settings>();

export default function ExportDialog({ start }: { readonly start: Partial<Settings> }): ReactNode {
  const projectId = useProjectStore(({ id }) => id);
  const owner = useWorkspace(({ address }) => address && splitAddress(address).owner);
  const [settings, setSettings] = useState<Settings>(() => ({
    ...(lastSettings.get(projectId) ?? { ...FIRST_SETTINGS, locale: currentProject().locales[0] ?? '' }),
    ...start,
  }));
  const change = (changed: Partial<Settings>): void => {
    lastSettings.set(projectId, { ...settings, ...changed });
    setSettings({ ...settings, ...changed });
  };
  const [format, options] = useMemo(() => requestOf(settings, owner), [settings, owner]);
  const { result, error, done } = useTransfer(
    useCallback(
      (transfer: Transfer) => transfer.worker.call('export', format, options, projectId),
      [format, options, projectId],
    ),
  );
  const ready = done ? result : undefined;
  const fileName = ready && `${fileStem(currentProject().name, format, options)}.${ready.extension}`;
  const sent = async (): Promise<void> => {
    if (format === 'voice') await (await import('./noteVoiceScript')).noteVoiceScript(options);
  };
  const footer = (
    <>
      <p className="muted grow ellipsis" role="status">
        {ready && `${fileName} · ${sizeLabel(ready.file.size)}`}
        {ready?.isCut && ' · the preview shows its start'}
      </p>
      <Button
        icon={Copy}
        disabled={!ready?.isText}
        onClick={async () => ready && copyText(await ready.file.text()).then(sent)}
      >
        Copy
      </Button>
      <Button
        icon={Download}
        variant="primary"
        disabled={!ready}
        onClick={() => {
          if (ready && fileName) download(fileName, ready.file);
          void sent();
        }}
      >
        Download
      </Button>
    </>
  );
  return (
    <Dialog title="Export" size="large" footer={footer}>
      <div className="export">
        <Targets chosen={settings.target} onChange={(target) => change({ target })} />
        <div className="fill stack">
          {settings.target === 'godot' ? (
            <GodotSteps />
          ) : settings.target === 'html' ? (
            <PageFields page={settings.page} onChange={(page) => change({ page })} />
          ) : (
            <ExportFields settings={settings} owner={owner} change={change} />
          )}
          <Errors />
          {done && error && <Notice tone="danger">{error}</Notice>}
          {ready && <Preview result={ready} />}
          {!done && (
            <div className="transfer-waiting transfer-frame">
              <Progress label="Preparing the file…" />
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}

function Targets({
  chosen,
  onChange,
}: {
  readonly chosen: Target;
  onChange(target: Target): void;
}): ReactNode {
  const name = useId();
  return (
    <div className="export-targets" role="radiogroup" aria-label="Format">
      {Object.entries(TARGETS).map(([target, { label, summary }]) => (
        <label key={target}>
          <input
            type="radio"
            name={name}
            aria-label={label}
            aria-describedby={name + target}
            checked={target === chosen}
            onChange={() => onChange(target as Target)}
          />
          <strong>{label}</strong>
          <span id={name + target} className="muted small">
            {summary}
          </span>
        </label>
      ))}
    </div>
  );
}

function GodotSteps(): ReactNode {
  return (
    <ol className="export-steps">
      <li>
        Unpack the zip in your game’s folder, beside <code>project.godot</code>.
      </li>
      <li>
        In Godot, under Project Settings › Globals › Autoload, add <code>res://addons/linepool/lines.gd</code>{' '}
        with the name <code>Lines</code>.
      </li>
      <li>
        In a Popochiu game, your pools now answer the clicks that no script does. Any script can call{' '}
        <code>await Lines.play("Crate:click")</code>.
      </li>
    </ol>
  );
}

function Errors(): ReactNode {
  const close = useCloseDialog();
  const count = useProblems(({ problems }) => problems.filter(({ severity }) => severity === 'error').length);
  if (count === 0) return null;
  const show = (): void => {
    close();
    showPanel('problems');
  };
  return (
    <Notice
      tone="warning"
      actions={
        <Button small onClick={show}>
          Show problems
        </Button>
      }
    >
      The project has {counted(count, 'error')}. Lines are exported as they are written.
    </Notice>
  );
}

function Preview({ result: { preview, notes } }: { readonly result: ExportResult }): ReactNode {
  return (
    <>
      <Notes notes={notes} />
      {typeof preview === 'string' ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard
        <section className="scroll code-block" aria-label="Preview" tabIndex={0}>
          <pre>{preview}</pre>
        </section>
      ) : (
        <SheetTable label="Preview" {...preview} pinned={preview.headings.indexOf('text')} />
      )}
    </>
  );
}
