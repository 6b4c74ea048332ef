import type { Work } from '../../playback/work';

const SLICE_MILLISECONDS = 8;
/** Longer, since a dialog covers the page while files are read. */
const READING_SLICE_MILLISECONDS = 20;

/** Unlike a timer, it is not slowed down when it repeats or when the tab is hidden. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Gives a function for an async job to await often. It lets the page draw, and throws once `signal` is aborted. */
export function pauseBetweenSlices(signal: AbortSignal): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    signal.throwIfAborted();
    if (performance.now() - sliceStart < READING_SLICE_MILLISECONDS) return;
    await nextTask();
    sliceStart = performance.now();
  };
}

/**
 * Runs a job in short slices, none of them in the caller's task, so that the page keeps taking keys.
 * It gives undefined once `signal` is aborted.
 */
export async function runInSlices<Result, Progress>(
  work: Work<Result, Progress>,
  signal?: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Result | undefined> {
  for (;;) {
    await nextTask();
    if (signal?.aborted) return undefined;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let step = work.next();
    while (!step.done && performance.now() < deadline) step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
