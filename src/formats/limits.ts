import { InputError } from '../project/inputError';
import { grouped } from '../project/labels';

const MEGABYTE = 1024 * 1024;

/** Far above real use, and low enough that reading or refusing a file fits in 512 MB of memory. */
export const LIMITS = {
  fileBytes: 64 * MEGABYTE,
  lines: 500_000,
  nesting: 64,
  /** Items, fields, lists and objects in one JSON file. */
  jsonValues: 4_000_000,
  unpackedBytes: 256 * MEGABYTE,
} as const;

const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE)} MB`;

/** Call it with the size that the disk or the browser reports, before reading the file. */
export function checkFileSize(bytes: number, name = 'This file'): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `${name} is too large: it is ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`,
  );
}

export function checkLineCount(count: number, name = 'This file'): void {
  if (count <= LIMITS.lines) return;
  throw new InputError(`${name} has too many lines: the limit is ${grouped(LIMITS.lines)}.`);
}

export function checkNesting(depth: number, name = 'This file'): void {
  if (depth <= LIMITS.nesting) return;
  throw new InputError(`${name} is nested too deeply: the limit is ${LIMITS.nesting} levels.`);
}

export function checkValueCount(count: number, name = 'This file'): void {
  if (count <= LIMITS.jsonValues) return;
  throw new InputError(`${name} holds too many values: the limit is ${grouped(LIMITS.jsonValues)}.`);
}

/** Call it with the running total while unpacking, since a zip may understate its sizes. */
export function checkUnpackedSize(bytes: number, name = 'This zip'): void {
  if (bytes <= LIMITS.unpackedBytes) return;
  throw new InputError(`${name} is too large unpacked: the limit is ${megabytes(LIMITS.unpackedBytes)}.`);
}
