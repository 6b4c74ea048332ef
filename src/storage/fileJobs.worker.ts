import { FileJobs } from './fileJobs';

const jobs = new FileJobs();

self.onmessage = async ({ data: [job, ...inputs] }: MessageEvent<[keyof FileJobs, ...unknown[]]>) => {
  try {
    self.postMessage({ result: await Reflect.apply(jobs[job], jobs, inputs) });
  } catch (error) {
    const { name, message } = error as Error;
    self.postMessage({ error: { name, message } });
  }
};
