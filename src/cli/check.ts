import type { ImportOptions } from '../formats/import/options';
import { checkProject, type Problem } from '../project/check';
import { leftOutNote } from '../project/game/leftOut';
import { counted } from '../project/labels';
import { countLines } from '../project/project';
import { loadProject } from './source';
import { printable, printLines, progress, tell } from './terminal';

export interface CheckOptions extends ImportOptions {
  readonly json?: boolean;
}

function describe({ address, lineIndex, locale, severity, code, message }: Problem): string {
  const place = [address, lineIndex !== undefined && `line ${lineIndex + 1}`, locale]
    .filter(Boolean)
    .join(', ');
  return printable(`${place}: ${severity}: ${message} [${code}]`);
}

export async function check(source: string, options: CheckOptions): Promise<void> {
  const project = await loadProject(source, options);
  progress('Checking');
  const problems = checkProject(project);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  process.exitCode = errors > 0 ? 1 : 0;
  await printLines(problems.map(options.json ? (problem) => JSON.stringify(problem) : describe));
  const lines = countLines(project);
  const found =
    problems.length === 0
      ? 'No problems'
      : `${counted(errors, 'error')} and ${counted(problems.length - errors, 'warning')}`;
  tell(`${found} in ${counted(lines, 'line')}.`);
  const leftOut = leftOutNote(project);
  if (leftOut) tell(leftOut);
}
