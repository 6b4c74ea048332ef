import { type Remote, wrap } from 'comlink';
import { InputError } from '../project/inputError';

type Inputs<Job> = Job extends (...inputs: infer Taken) => unknown ? Taken : never;
type Output<Job> = Job extends (...inputs: never) => infer Given ? Awaited<Given> : never;

/** Calls the methods that a worker offers with comlink's `expose`. The first call starts the worker. */
export class WorkerClient<Jobs> {
  private running: { readonly worker: Worker; readonly jobs: Remote<Jobs> } | undefined;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(
    private readonly start: () => Worker,
    /** What the writer is told if the worker crashes or cannot be loaded. */
    private readonly crashMessage: string,
    /** Called when the worker ends, which loses all that it was sent. */
    private readonly onStop?: () => void,
  ) {}

  call<Name extends keyof Jobs>(name: Name, ...inputs: Inputs<Jobs[Name]>): Promise<Output<Jobs[Name]>> {
    const job = this.jobs()[name] as unknown as (...inputs: unknown[]) => Promise<Output<Jobs[Name]>>;
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      job(...inputs)
        // An error loses its class on the way, and keeps its name.
        .then(resolve, (error) =>
          reject(error?.name === 'InputError' ? new InputError(error.message) : error),
        )
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Ends the worker. Calls that are under way fail with `reason`. */
  stop(reason: Error = new DOMException('The job was stopped.', 'AbortError')): void {
    this.running?.worker.terminate();
    this.running = undefined;
    this.onStop?.();
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }

  private jobs(): Remote<Jobs> {
    if (!this.running) {
      const worker = this.start();
      worker.onerror = () => this.stop(new Error(this.crashMessage));
      this.running = { worker, jobs: wrap<Jobs>(worker) };
    }
    return this.running.jobs;
  }
}
