import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../project/inputError';

const STRETCH = 64 * 1024;

const REASONS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EFBIG', 'the disk takes no file that large'],
  ['EISDIR', 'a folder has that name'],
  ['ENOTDIR', 'a file stands where a folder should'],
  ['EEXIST', 'a file stands where a folder should'],
  ['ELOOP', 'its link leads round in a circle'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

/** Turns what the system says into a message for people. */
export function explaining<Result>(action: string, attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`Cannot ${action}: ${REASONS.get(code) ?? code}.`);
  }
}

/** A function gives its text a stretch at a time, so that a large file is never held whole. */
export type Content = Uint8Array | string | ((take: (stretch: string) => void) => void);

export function wholeOf(content: Content): Uint8Array | string {
  if (typeof content !== 'function') return content;
  const parts: Buffer[] = [];
  content((stretch) => parts.push(Buffer.from(stretch)));
  return Buffer.concat(parts);
}

/** Text is written a stretch of lines at a time, so that it is never held twice. */
function writeNew(file: string, content: Content): void {
  const handle = fs.openSync(file, 'wx');
  try {
    if (typeof content === 'function') content((stretch) => fs.writeFileSync(handle, stretch));
    else if (typeof content !== 'string') fs.writeFileSync(handle, content);
    else {
      for (let start = 0, end = 0; start < content.length; start = end) {
        end = content.indexOf('\n', start + STRETCH) + 1 || content.length;
        fs.writeFileSync(handle, content.slice(start, end));
      }
    }
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** Writes the whole file or nothing. */
export function replaceFile(file: string, content: Content): void {
  fs.mkdirSync(dirname(file), { recursive: true });
  const old = fs.statSync(file, { throwIfNoEntry: false });
  // A rename would replace a file that its owner made read-only.
  if (old) fs.accessSync(file, fs.constants.W_OK);
  const spare = join(dirname(file), `.${crypto.randomUUID()}.tmp`);
  try {
    writeNew(spare, content);
    if (old) fs.chmodSync(spare, old.mode);
    fs.renameSync(spare, file);
  } finally {
    fs.rmSync(spare, { force: true });
  }
}
