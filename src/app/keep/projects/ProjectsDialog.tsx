import { Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { deleteForEver } from '../../../storage/catalogue';
import { useProjectStore } from '../../state/projectStore';
import { askToConfirm } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { notifyError } from '../../ui/toasts';
import { bringBack, deleteProject, type Listed, openStored } from './manage';
import { twinAddress } from './otherAddress';
import { CLEARS_ITSELF } from './statusWords';
import { useProjectList } from './useProjectList';
import { whenLabel } from './when';
import './dialogs.css';

async function askToDelete({ id, name }: Listed): Promise<void> {
  const text = `“${name}” and its snapshots will be gone from this browser. Any file that you saved is left alone.`;
  if (await askToConfirm({ title: 'Delete for ever?', text, action: 'Delete for ever', danger: true }))
    await deleteForEver(id);
}

function Row({ name, note, children }: { name: string; note: string; children: ReactNode }): ReactNode {
  return (
    <li className="row project-row">
      <div className="grow">
        <p className="ellipsis project-name">{name}</p>
        <p className="muted small">{note}</p>
      </div>
      {children}
    </li>
  );
}

export default function ProjectsDialog(): ReactNode {
  const close = useCloseDialog();
  const openId = useProjectStore((state) => state.id);
  const [projects = [], refresh] = useProjectList();
  const stay = (work: Promise<void>): void => void work.catch(notifyError).then(refresh);
  const leave = (work: Promise<void>): void => void work.then(close, notifyError);
  const twin = twinAddress();
  const binned = projects.filter(({ deletedAt }) => deletedAt !== undefined);
  return (
    <Dialog title="Projects" footer={<StorageUse key={projects.length} />}>
      <ul aria-label="Projects">
        {projects
          .filter(({ deletedAt }) => deletedAt === undefined)
          .map((project) => (
            <Row
              key={project.id}
              name={project.name}
              note={project.unsaved ? 'Not saved' : whenLabel(project.editedAt)}
            >
              {project.id === openId ? (
                <span className="badge accent">Open now</span>
              ) : (
                <Button small aria-label={`Open ${project.name}`} onClick={() => leave(openStored(project))}>
                  Open
                </Button>
              )}
              <IconButton
                small
                icon={Trash2}
                label={`Move ${project.name} to the bin`}
                onClick={() => stay(deleteProject(project))}
              />
            </Row>
          ))}
      </ul>
      {twin && (
        <p className="muted small">
          Missing a project? Any that you made under{' '}
          <a className="link" href={twin} target="_blank" rel="noreferrer">
            {new URL(twin).host}
          </a>{' '}
          are still there.
        </p>
      )}
      <h3>Bin</h3>
      {binned.length === 0 ? (
        <p className="muted">The bin is empty. A deleted project waits here until you delete it for ever.</p>
      ) : (
        <ul aria-label="Bin">
          {binned.map((project) => (
            <Row key={project.id} name={project.name} note={`Deleted: ${whenLabel(project.deletedAt ?? 0)}`}>
              <Button small onClick={() => leave(bringBack(project))}>
                Bring back
              </Button>
              <Button small variant="quiet" onClick={() => stay(askToDelete(project))}>
                Delete for ever…
              </Button>
            </Row>
          ))}
        </ul>
      )}
    </Dialog>
  );
}

async function describeStorage(): Promise<string> {
  const [{ usage = 0 }, isKept] = await Promise.all([
    navigator.storage.estimate(),
    navigator.storage.persisted(),
  ]);
  const promise = isKept
    ? 'The browser has agreed to keep it.'
    : 'The browser may clear it when the disk runs low, so keep your work in files.';
  return `Linepool uses ${Math.ceil(usage / 2 ** 20)} MB here. ${CLEARS_ITSELF ?? promise}`;
}

function StorageUse(): ReactNode {
  const [text, setText] = useState('');
  useEffect(() => void describeStorage().then(setText, () => {}), []);
  return <p className="muted small grow">{text}</p>;
}
