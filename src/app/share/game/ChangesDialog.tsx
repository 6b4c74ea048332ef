import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileChange } from '../../../godot/write/changes';
import { messageOf } from '../../../project/inputError';
import { counted } from '../../../project/labels';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import type { WorkState } from '../../ui/useWork';
import { DiffView } from './DiffView';
import { WorkStatus } from './WorkStatus';
import './game.css';

interface Props {
  readonly title: string;
  /** The main button's verb. */
  readonly action: string;
  readonly work: WorkState<{ readonly changes: readonly FileChange[] }>;
  readonly children?: ReactNode;
  /** Shown in place of the diff. */
  readonly preview?: ReactNode;
  /** Stands in the footer, before the buttons. */
  readonly options?: ReactNode;
  /** What it says when there are no changes. */
  readonly whenEmpty?: string;
  apply(changes: readonly FileChange[]): Promise<void>;
  /** Works the changes out afresh. */
  retry(): void;
}

/** Shows a diff, and makes the changes once the writer agrees. */
export function ChangesDialog({
  title,
  action,
  work,
  children,
  preview,
  options,
  whenEmpty = 'The game is up to date.',
  apply,
  retry,
}: Props): ReactNode {
  const close = useCloseDialog();
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const changes = work.result?.changes;
  const confirm = async (): Promise<void> => {
    setBusy(true);
    setFailure(undefined);
    await apply(changes ?? []).then(close, (error) => {
      setFailure(messageOf(error));
      retry();
    });
    setBusy(false);
  };
  const footer = (
    <>
      {options}
      {isBusy && <Progress label="Writing…" />}
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" disabled={isBusy || !changes?.length} onClick={confirm}>
        {action} {changes?.length ? counted(changes.length, 'file') : ''}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="large" footer={footer}>
      {failure && <Notice tone="danger">{failure}</Notice>}
      {children}
      {!changes && <WorkStatus work={work} />}
      {changes?.length === 0 && <EmptyState icon={CircleCheck} title="Nothing to change" text={whenEmpty} />}
      {!!changes?.length && (preview ?? <DiffView changes={changes} />)}
    </Dialog>
  );
}
