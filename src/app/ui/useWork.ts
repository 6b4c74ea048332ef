import { useEffect, useState } from 'react';
import type { Work } from '../../playback/work';
import { runInSlices } from './slices';

const PROGRESS_MILLISECONDS = 120;

export interface WorkState<Result, Progress> {
  /** That of the latest job to end. It stays while the next one runs, so that nothing flickers. */
  readonly result?: Result;
  /** What the running job handed over last. */
  readonly progress?: Progress;
  readonly done: boolean;
}

/** Runs a job in slices, and starts again whenever `start` changes, so make that with `useCallback`. */
export function useWork<Result, Progress>(
  start: () => Work<Result, Progress>,
  delayMilliseconds = 0,
): WorkState<Result, Progress> {
  const [state, setState] = useState<WorkState<Result, Progress> & { readonly of?: unknown }>({
    done: false,
  });
  useEffect(() => {
    const stop = new AbortController();
    let shownAt = -Infinity;
    const show = (progress: Progress): void => {
      if (progress === undefined || performance.now() - shownAt < PROGRESS_MILLISECONDS) return;
      shownAt = performance.now();
      setState(({ result }) => ({ result, progress, done: false, of: start }));
    };
    const run = async (): Promise<void> => {
      try {
        const result = await runInSlices(start(), stop.signal, show);
        if (!stop.signal.aborted) setState({ result, done: true, of: start });
      } catch (error) {
        // Thrown while rendering, it reaches the nearest guard.
        setState(() => {
          throw error;
        });
      }
    };
    const timer = setTimeout(run, delayMilliseconds);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [start, delayMilliseconds]);
  return state.of === start ? state : { result: state.result, done: false };
}
