/** In a worker: answers each message `[method, ...inputs]` with that method's `result` or `error`. */
export function serveJobs<Jobs extends object>(jobs: Jobs): void {
  self.onmessage = async ({ data: [job, ...inputs] }: MessageEvent<[keyof Jobs, ...unknown[]]>) => {
    try {
      self.postMessage({ result: await Reflect.apply(jobs[job] as () => unknown, jobs, inputs) });
    } catch (error) {
      const { name, message } = error as Error;
      self.postMessage({ error: { name, message } });
    }
  };
}
