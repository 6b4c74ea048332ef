import { useEffect, useState } from 'react';
import type { Pace, Progress } from '../../../godot/open/loadGame';
import { messageOf } from '../../../project/inputError';
import { nextTask } from '../../ui/slices';

const SLICE_MILLISECONDS = 20;

export interface Work<Result> {
  readonly result?: Result;
  readonly failure?: string;
  /** From 0 to 1, once that is known. */
  readonly share?: number;
}

/** Runs `work` in slices that let the page draw, and starts again when `work` changes. */
export function useWork<Result>(work: (pace: Pace) => Promise<Result>): Work<Result> {
  const [state, setState] = useState<Work<Result> & { readonly of?: unknown }>({});
  useEffect(() => {
    const stop = new AbortController();
    const show = (next: Work<Result>): void => void (stop.signal.aborted || setState({ ...next, of: work }));
    let sliceStart = performance.now();
    const pause = async (): Promise<void> => {
      stop.signal.throwIfAborted();
      if (performance.now() - sliceStart < SLICE_MILLISECONDS) return;
      await nextTask();
      sliceStart = performance.now();
    };
    const progress: Progress = (done, total) => show({ share: done / total });
    work({ progress, pause }).then(
      (result) => show({ result }),
      (error) => show({ failure: messageOf(error) }),
    );
    return () => stop.abort();
  }, [work]);
  return state.of === work ? state : {};
}
