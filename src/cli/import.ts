import { setFlagsFromString } from 'node:v8';
import { formatOf, refuseNewerFile } from '../formats/fileKind';
import { type Change, countChanges } from '../formats/import/changes';
import type { ImportOptions } from '../formats/import/options';
import { importSource } from '../formats/import/readSource';
import { PROJECT_FORMAT } from '../formats/projectFile/format';
import { writeProjectStretches } from '../formats/projectFile/write';
import { rememberReplaced } from '../godot/sync/remember';
import { ownLinesInWords, pooledInWords } from '../project/game/ownLines';
import type { Project } from '../project/project';
import { keepNames } from '../project/voice/keepNames';
import type { Content } from './disk';
import { headOf, isSameFile, STANDARD, statOf, writeOutput } from './files';
import { keepCopy } from './keepCopy';
import { audioAt, bundleOf, gatherTakes, importRecordings, takesFor } from './recordings';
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

async function imported(
  source: string,
  base: Project | undefined,
  options: ImportCommandOptions,
): Promise<Project> {
  if (await isGame(source)) return loadGame(source, 'full', base && { project: base, path: options.into });
  if (base) {
    const { project, changes } = await withFile(source, (file) => importSource(file, base, options, host));
    if (options.dryRun) await printLines(changes.map(describe));
    tell(
      changes.length > 0
        ? `${countChanges(changes).join(', ')}.`
        : 'Nothing to change: the project already has all of it.',
    );
    return rememberReplaced(base, project);
  }
  const project = await loadProject(source, options);
  tell(`${[pooledInWords(project), ownLinesInWords(project) ?? []].flat().join(', and ')}.`);
  return project;
}

export async function importCommand(source: string, options: ImportCommandOptions): Promise<void> {
  const { output, into, dryRun } = options;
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
  const audio = await audioAt(source, into !== undefined);
  if (audio && (into === undefined || (output === STANDARD && !dryRun)))
    throw new UsageError(
      'Recordings go into a project file, and are kept beside it. Name it with --into and with -o.',
    );
  // By default the heap may grow to four times what is in use before it is swept. A game leaves little to sweep.
  if (audio || !statOf(source)?.isDirectory()) setFlagsFromString('--heap-growing-percent=25');
  const base = into === undefined ? undefined : await loadProject(into, {});
  const store = takesFor(dryRun ? STANDARD : output);
  const read =
    base && audio
      ? await importRecordings(base, audio, dryRun ? undefined : store)
      : await imported(source, base, options);
  const project = base ? keepNames(base, read) : read;
  if (dryRun) return tell('Nothing was written.');
  progress('Writing the project');
  if (output !== STANDARD) await gatherTakes(project, [into, audio ? undefined : source], store);
  const text: Content = /\.zip$/i.test(output ?? '')
    ? await bundleOf(project, store)
    : (take) => writeProjectStretches(project, take);
  const isMergedIn = output !== undefined && [source, into].some((path) => path && isSameFile(path, output));
  // Forgetting --into, or mistyping -o, must not cost a writer a file.
  const isUpdated = isMergedIn && (/\.zip$/i.test(output) || formatOf(headOf(output)) === PROJECT_FORMAT);
  const copy = output !== undefined && !isUpdated && (await keepCopy(output, text));
  if (copy)
    tell(
      `What was in ${output} is now in ${copy}.${isMergedIn ? '' : ' To add to a project, name it with --into.'}`,
    );
  await writeOutput(output, text);
}
