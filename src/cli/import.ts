import { refuseNewerFile } from '../formats/fileKind';
import { type Change, countChanges } from '../formats/import/changes';
import type { ImportOptions } from '../formats/import/options';
import { importSource } from '../formats/import/readSource';
import { writeProjectFile } from '../formats/projectFile/write';
import { counted } from '../project/labels';
import { countLines, type Project } from '../project/project';
import { headOf, isSameFile, readInput, STANDARD, writeOutput } from './files';
import { host, isGame, loadGame, loadProject, withFile } from './source';
import { printable, printLines, progress, tell, UsageError } from './terminal';

export interface ImportCommandOptions extends ImportOptions {
  readonly output?: string;
  readonly into?: string;
  readonly dryRun?: boolean;
}

function describe({ action, subject, place, locale, before, after }: Change): string {
  const change =
    before === undefined ? after : action === 'moved' ? `${after} (from ${before})` : `${before} → ${after}`;
  return printable(
    `${action} ${subject}${locale ? ` (${locale})` : ''} ${place}: ${change.replaceAll('\n', '\n  ')}`,
  );
}

async function imported(source: string, options: ImportCommandOptions): Promise<Project> {
  const base = options.into === undefined ? undefined : await loadProject(options.into, {});
  if (isGame(source)) return loadGame(source, 'full', base);
  if (base) {
    const { project, changes } = await withFile(source, (file) => importSource(file, base, options, host));
    if (options.dryRun) await printLines(changes.map(describe));
    tell(
      changes.length > 0
        ? `${countChanges(changes).join(', ')}.`
        : 'Nothing to change: the project already has all of it.',
    );
    return project;
  }
  const project = await loadProject(source, options);
  const lines = countLines(project);
  tell(`${counted(lines, 'line')} in ${counted(project.pools.size, 'pool')}.`);
  return project;
}

/** Forgetting --into, or mistyping -o, must not cost a writer a file. */
async function keepEarlier(path: string, replacement: string): Promise<void> {
  if (path === STANDARD || headOf(path) === '') return;
  const earlier = await readInput(path);
  if (Buffer.from(replacement).equals(earlier)) return;
  await writeOutput(`${path}.bak`, earlier);
  tell(`What was in ${path} is now in ${path}.bak. To add to a project, name it with --into.`);
}

export async function importCommand(source: string, options: ImportCommandOptions): Promise<void> {
  const { output, dryRun } = options;
  if (output === undefined) {
    if (!dryRun)
      throw new UsageError(
        'Name the project file to write with -o FILE. It may be the one given to --into, or - for standard output.',
      );
  } else {
    if (!/\.json$/i.test(source) && isSameFile(source, output))
      throw new UsageError(`-o would replace ${source} itself.`);
    refuseNewerFile(headOf(output));
  }
  const project = await imported(source, options);
  if (dryRun) return tell('Nothing was written.');
  progress('Writing the project');
  const text = writeProjectFile(project);
  const isMergedIn =
    output !== undefined && [source, options.into].some((path) => path && isSameFile(path, output));
  if (output !== undefined && !isMergedIn) await keepEarlier(output, text);
  await writeOutput(output, text);
}
