/**
 * A long job that pauses often, so that a page can run it between keystrokes and drop it midway.
 * Each pause may hand over how far it has come.
 */
export type Work<Result, Progress = unknown> = Generator<Progress, Result, void>;

/** Runs a job to its end in one go. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
