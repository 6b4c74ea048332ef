import { checkFormat } from './json';
import { LINES_FORMAT, LINES_VERSION } from './linesJson/format';
import { PROJECT_FORMAT, PROJECT_VERSION } from './projectFile/format';

const NEWEST = new Map([
  [PROJECT_FORMAT, PROJECT_VERSION],
  [LINES_FORMAT, LINES_VERSION],
]);

/** The `format` that a file's first lines give, even when the rest is damaged. */
export const formatOf = (head: string): string | undefined => /"format":\s*"([^"]*)"/.exec(head)?.[1];

/** Call it before replacing a file: one from a later Linepool holds things that this one cannot even see. */
export function refuseNewerFile(head: string): void {
  const format = formatOf(head) ?? '';
  const version = Number(/"version":\s*([1-9]\d*)/.exec(head)?.[1] ?? 1);
  const newest = NEWEST.get(format);
  if (newest) checkFormat({ format, version }, format, newest);
}
