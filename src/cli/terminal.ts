import { once } from 'node:events';

const QUIET_MILLISECONDS = 1000;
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

/** A message, on standard error. */
export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

let lastProgress: number | undefined;

/**
 * Says what is being done, once the command has been silent for a second. A step that is known to be
 * long is announced at once, since nothing can be said while it runs.
 */
export function progress(doing: string, isLong = false): void {
  lastProgress ??= performance.now();
  if (!isLong && performance.now() - lastProgress < QUIET_MILLISECONDS) return;
  lastProgress = performance.now();
  tell(`${doing}…`);
}

export async function print(content: string | Uint8Array): Promise<void> {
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
