import { once } from 'node:events';
import { Heartbeat } from './heartbeat';

const QUIET_MILLISECONDS = 1000;
const HEARTBEAT_MILLISECONDS = 1500;
const CHUNK = 64 * 1024;

/** A call that is wrong whatever the files hold. */
export class UsageError extends Error {}

/** Text from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /(?![\n\t])\p{Cc}/gu,
    (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

let heartbeat: Heartbeat | undefined;

/** A message, on standard error. It ends the step that was in progress. */
export function tell(message: string): void {
  heartbeat?.stop();
  process.stderr.write(`${printable(message)}\n`);
}

let lastProgress: number | undefined;

/**
 * Says what is being done, once the command has been silent for a second, or at once for a step that is known to be
 * long. From then on, a step that says nothing more is said again every second and a half until it ends.
 */
export function progress(doing: string, isLong = false): void {
  lastProgress ??= performance.now();
  if (isLong || performance.now() - lastProgress >= QUIET_MILLISECONDS) {
    lastProgress = performance.now();
    tell(`${doing}…`);
    heartbeat ??= new Heartbeat(HEARTBEAT_MILLISECONDS);
  }
  heartbeat?.start(printable(doing));
}

export async function print(content: string | Uint8Array): Promise<void> {
  heartbeat?.stop();
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

/** Results, on standard output, as they come and no faster than they are taken. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let waiting = '';
  try {
    for (const line of lines) {
      waiting += `${line}\n`;
      if (waiting.length < CHUNK) continue;
      await print(waiting);
      waiting = '';
    }
  } finally {
    await print(waiting);
  }
}
