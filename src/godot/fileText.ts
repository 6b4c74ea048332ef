import { InputError } from '../project/inputError';

/** Keeps a byte-order mark and the line ends, so that encoding the text gives the same bytes back. */
export function exactText(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new InputError('It is not UTF-8 text, which Godot needs.');
  }
}

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** Puts the file's name in front of what is wrong with it. */
export function naming<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path} cannot be read. ${error.message}`) : error;
  }
}

/** A fault in one file costs only what that file holds: `skip` is told, and the rest goes on. */
export async function unlessUnreadable<Result>(
  skip: (reason: string) => void,
  work: Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    skip(error.message);
    return undefined;
  }
}
