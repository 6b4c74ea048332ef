import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../project/inputError';

const REASONS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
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

/** Writes the whole file or nothing. */
export function replaceFile(file: string, content: Uint8Array | string): void {
  fs.mkdirSync(dirname(file), { recursive: true });
  const old = fs.statSync(file, { throwIfNoEntry: false });
  // A rename would replace a file that its owner made read-only.
  if (old) fs.accessSync(file, fs.constants.W_OK);
  const spare = join(dirname(file), `.${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(spare, content, { flag: 'wx', flush: true });
    if (old) fs.chmodSync(spare, old.mode);
    fs.renameSync(spare, file);
  } finally {
    fs.rmSync(spare, { force: true });
  }
}
