import { useEffect, useState } from 'react';
import type { Pace } from '../../godot/open/loadGame';
import type { Work } from '../../playback/work';
import { messageOf } from '../../project/inputError';
import { pauseBetweenSlices, runInSlices } from './slices';

const PROGRESS_MILLISECONDS = 120;

export interface WorkState<Result, Progress = number> {
  /** That of the latest job to end. A generator's stays while the next one runs, so that nothing flickers. */
  readonly result?: Result;
  /** What the running job handed over last. An async job tells how far it is, from 0 to 1. */
  readonly progress?: Progress;
  /** Why an async job failed. A generator's error is a fault of ours, and reaches the nearest guard. */
  readonly failure?: string;
  readonly done: boolean;
}

interface Held<Result, Progress> extends WorkState<Result, Progress> {
  readonly of?: unknown;
  /** The result to show while the next job runs. */
  readonly kept?: Result;
}

/**
 * Runs a job in slices, and starts again whenever `start` changes, so make that with `useCallback`.
 * A job that only computes is a generator. One that reads files is async, and awaits `pause` as it goes.
 */
export function useWork<Result, Progress = number>(
  start: (pace: Pace) => Work<Result, Progress> | Promise<Result>,
  delayMilliseconds = 0,
): WorkState<Result, Progress> {
  const [state, setState] = useState<Held<Result, Progress>>({ done: false });
  useEffect(() => {
    const stop = new AbortController();
    let shownAt = -Infinity;
    const show = (progress: Progress): void => {
      if (
        stop.signal.aborted ||
        progress === undefined ||
        performance.now() - shownAt < PROGRESS_MILLISECONDS
      )
        return;
      shownAt = performance.now();
      setState(({ kept }) => ({ result: kept, kept, progress, done: false, of: start }));
    };
    const end = (outcome: Partial<Held<Result, Progress>>): void => {
      if (!stop.signal.aborted) setState({ ...outcome, done: true, of: start });
    };
    const run = async (): Promise<void> => {
      const job = start({
        progress: (done, total) => show((done / total) as Progress),
        pause: pauseBetweenSlices(stop.signal),
      });
      if (job instanceof Promise) {
        return job.then(
          (result) => end({ result }),
          (error) => end({ failure: messageOf(error) }),
        );
      }
      const result = await runInSlices(job, stop.signal, show);
      end({ result, kept: result });
    };
    // Thrown while rendering, an error reaches the nearest guard.
    const crash = (error: unknown): void =>
      setState(() => {
        throw error;
      });
    const timer = setTimeout(() => run().catch(crash), delayMilliseconds);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [start, delayMilliseconds]);
  return state.of === start ? state : { result: state.kept, done: false };
}
