import { InputError } from '../project/inputError';

const MEGABYTE = 1024 * 1024;

/** Only files that are read count: a game's music and video may be of any size. */
export const FOLDER_LIMITS = {
  fileBytes: 64 * MEGABYTE,
  files: 200_000,
  zipBytes: 300 * MEGABYTE,
  unpackedBytes: 1024 * MEGABYTE,
} as const;

export function refuseOver(limit: number, bytes: number, subject: string): void {
  if (bytes <= limit) return;
  const size = Math.ceil(bytes / MEGABYTE);
  throw new InputError(`${subject} is ${size} MB, and the limit is ${limit / MEGABYTE} MB.`);
}
