import { useEffect, useState } from 'react';
import type { ImportOptions } from '../../../formats/import/options';
import { messageOf } from '../../../project/inputError';
import type { Project } from '../../../project/project';
import { BLANK, diffProjects } from '../../../storage/records';
import { serial } from '../../../storage/serial';
import { WorkerClient } from '../../../storage/workerClient';
import { useProject } from '../../state/projectStore';
import type { ImportResult, TransferJobs } from './jobs';

/** Records a message. Copying them takes the page a few milliseconds. */
const SLICE = 250;

export class Transfer {
  private readonly inTurn = serial();
  private held = BLANK;
  readonly worker = new WorkerClient<TransferJobs>(
    () => new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module' }),
    'The part of Linepool that imports and exports stopped. Reload the page.',
    () => {
      this.held = BLANK;
    },
  );

  async import(source: File | string, options: ImportOptions): Promise<ImportResult> {
    const result = await this.worker.call('import', source, options);
    while (result.merged) {
      const slice = await this.worker.call('nextSlice');
      if (!slice) break;
      result.merged.patch.push(...slice.patch);
      result.merged.changes.push(...slice.changes);
    }
    return result;
  }

  /** Runs `job` once the worker's copy has caught up with `project`, unless it is no longer wanted by then. */
  on(project: Project, signal: AbortSignal, job: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      if (signal.aborted) return;
      const patch = diffProjects(this.held, project);
      for (let start = 0; start < patch.length; start += SLICE)
        await this.worker.call('update', patch.slice(start, start + SLICE));
      this.held = project;
      if (!signal.aborted) await job();
    });
  }
}

export interface Outcome<Result> {
  /** That of the latest job to end. It stays while the next one runs, so that nothing flickers. */
  readonly result?: Result;
  readonly error?: string;
  /** Whether they are for the job and the project as they are now. */
  readonly done: boolean;
}

/** Runs a job in a worker, and again whenever it or the project changes, so make it with `useCallback`. */
export function useTransfer<Result>(job: (transfer: Transfer) => Promise<Result>): Outcome<Result> {
  const project = useProject((current) => current);
  const [transfer, setTransfer] = useState<Transfer>();
  const [state, setState] = useState<{ result?: Result; error?: string; job?: unknown; project?: Project }>(
    {},
  );
  useEffect(() => {
    const own = new Transfer();
    setTransfer(own);
    return () => own.worker.stop();
  }, []);
  useEffect(() => {
    const stop = new AbortController();
    const settle = (outcome: Omit<Outcome<Result>, 'done'>): void => {
      if (!stop.signal.aborted) setState({ ...outcome, job, project });
    };
    transfer
      ?.on(project, stop.signal, async () => settle({ result: await job(transfer) }))
      .catch((error) => settle({ error: messageOf(error) }));
    return () => stop.abort();
  }, [transfer, job, project]);
  return { result: state.result, error: state.error, done: state.job === job && state.project === project };
}
