import { Worker } from 'node:worker_threads';

/** The thread writes straight to standard error, since `process.stderr` would wait for the busy main thread. */
const THREAD = `
const { parentPort, workerData: pause } = require('node:worker_threads');
let timer;
parentPort.on('message', (step) => {
  clearInterval(timer);
  if (!step) return;
  timer = setInterval(() => {
    const seconds = Math.round((Date.now() - step.since) / 1000);
    try {
      require('node:fs').writeSync(2, step.doing + ', ' + seconds + ' s so far…\\n');
    } catch {}
  }, pause);
});`;

/** Says again and again that a step is still running. It has a thread of its own, since a step need not yield. */
export class Heartbeat {
  private readonly thread: Worker;

  constructor(pauseMilliseconds: number) {
    this.thread = new Worker(THREAD, { eval: true, workerData: pauseMilliseconds, execArgv: [] });
    // The work does not depend on it.
    this.thread.on('error', () => {});
    this.thread.unref();
  }

  start(doing: string): void {
    this.thread.postMessage({ doing, since: Date.now() });
  }

  stop(): void {
    this.thread.postMessage(undefined);
  }
}
