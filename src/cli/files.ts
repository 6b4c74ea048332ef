import * as fs from 'node:fs';
import { checkFileSize } from '../formats/limits';
import { type Content, explaining, replaceFile, wholeOf } from './disk';
import { print } from './terminal';

/** In place of a path, standard input or output. */
export const STANDARD = '-';
const HEAD_BYTES = 1024;
const CHUNK_BYTES = 1024 * 1024;

export const statOf = (path: string): fs.Stats | undefined =>
  explaining(`open ${path}`, () => fs.statSync(path, { throwIfNoEntry: false }));

export const isFolderOrZip = (path: string): boolean => /\.zip$/i.test(path) || !!statOf(path)?.isDirectory();

/** Refuses a file past the limit without reading it, and a pipe as soon as it gets there. */
export async function readInput(path: string): Promise<Uint8Array> {
  const stats = path === STANDARD ? undefined : explaining(`read ${path}`, () => fs.statSync(path));
  if (stats?.isFile() || stats?.isDirectory()) {
    checkFileSize(stats.size, path);
    return explaining(`read ${path}`, () => fs.readFileSync(path));
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stats
    ? fs.createReadStream(path, { highWaterMark: CHUNK_BYTES })
    : process.stdin) {
    size += (chunk as Buffer).length;
    checkFileSize(size, 'The input');
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

/** A file's first lines. Empty when there is no such file. */
export function headOf(path: string): string {
  if (!statOf(path)?.isFile()) return '';
  const bytes = Buffer.alloc(HEAD_BYTES);
  const file = explaining(`read ${path}`, () => fs.openSync(path, 'r'));
  fs.readSync(file, bytes);
  fs.closeSync(file);
  return bytes.toString();
}

export function isSameFile(one: string, other: string): boolean {
  const [first, second] = [statOf(one), statOf(other)];
  return !!first?.isFile() && !!second && fs.realpathSync(one) === fs.realpathSync(other);
}

/** A file is replaced whole or not at all. A link is followed, and a pipe is simply written to. */
export async function writeOutput(path: string | undefined, content: Content): Promise<void> {
  if (path === undefined || path === STANDARD) return print(wholeOf(content));
  const stats = statOf(path);
  explaining(`write ${path}`, () => {
    if (stats && !stats.isFile()) fs.writeFileSync(path, wholeOf(content));
    else replaceFile(stats ? fs.realpathSync(path) : path, content);
  });
}

/** What tells a project file from every copy of it, in a game's record of writes. */
export const writerOf = (path: string | undefined): string | undefined =>
  path !== undefined && path !== STANDARD && statOf(path)?.isFile()
    ? fs.realpathSync.native(path)
    : undefined;
