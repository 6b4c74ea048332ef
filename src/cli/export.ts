import { extname, resolve } from 'node:path';
import { type ExportOptions, exportProject, type FileFormat, VOICE_FILES } from '../formats/exportProject';
import { formatOf, refuseNewerFile } from '../formats/fileKind';
import type { ImportOptions } from '../formats/import/options';
import { PROJECT_FORMAT } from '../formats/projectFile/format';
import { countLines } from '../project/project';
import { resolveOwner } from '../project/search/resolveAddress';
import type { PageCommandOptions } from './exportPage';
import { headOf, isSameFile, STANDARD, statOf, writeOutput } from './files';
import type { GameExportResult } from './gameExport';
import { keepCopy } from './keepCopy';
import { takesOf } from './recordings';
import { loadForWrite, loadProject } from './source';
import { print, progress, tell, UsageError } from './terminal';

export interface ExportCommandOptions
  extends ImportOptions,
    Omit<ExportOptions, 'owner'>,
    PageCommandOptions {
  readonly format: FileFormat | 'godot' | 'html';
  readonly output?: string;
  readonly object?: string;
  readonly dryRun?: boolean;
  readonly adopt?: boolean;
  readonly characterMethods?: boolean;
  readonly overwrite?: boolean;
  readonly revert?: boolean;
}

/** The options that only some formats take. */
const FORMATS_OF = {
  dryRun: ['godot'],
  adopt: ['godot'],
  characterMethods: ['godot'],
  overwrite: ['godot'],
  revert: ['godot'],
  game: ['html'],
  seed: ['html'],
  withoutArt: ['html'],
  withNotes: ['html'],
  withRecordings: ['html'],
  style: ['gdscript'],
  character: ['voice'],
  mostVariants: ['voice'],
  voiceFile: ['voice'],
  toRecord: ['voice'],
  locale: ['csv', 'xlsx', 'po', 'voice'],
  object: ['json', 'gdscript', 'csv', 'xlsx', 'po', 'voice'],
} satisfies Partial<Record<keyof ExportCommandOptions, string[]>>;

const FORMAT_OF_ENDING = new Map(
  Object.entries({ '.json': 'json', '.gd': 'gdscript', '.csv': 'csv', '.xlsx': 'xlsx', '.po': 'po' }),
);

/** How an exported script starts. Any other is somebody's own code. */
const EXPORTED_SCRIPT = /^(## .*\(\w+\)\r?\nconst |# There are no lines yet)/;

/** From here, a workbook takes about a second. */
const MANY_LINES = 40_000;

function refuseStrayOptions(options: ExportCommandOptions): void {
  for (const [name, formats] of Object.entries(FORMATS_OF)) {
    if (options[name as keyof typeof FORMATS_OF] === undefined || formats.includes(options.format)) continue;
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    throw new UsageError(`--${flag} goes with --format ${formats.join(' or ')}, not with ${options.format}.`);
  }
}

async function report({ output, notes }: GameExportResult): Promise<void> {
  await print(output);
  notes.forEach(tell);
}

async function exportGodot(source: string, options: ExportCommandOptions): Promise<void> {
  const target = options.output ?? (statOf(source)?.isDirectory() ? source : undefined);
  if (target === undefined)
    throw new UsageError("--format godot needs -o with the game's folder, or with the name of a .zip.");
  if (target === STANDARD || (/\.zip$/i.test(target) && !statOf(target)?.isDirectory())) {
    if (options.dryRun || options.adopt || options.characterMethods || options.revert) {
      throw new UsageError(
        "--dry-run, --adopt, --character-methods and --revert need a game's folder, not a zip.",
      );
    }
    const { zip, warnings } = await (await import('../addon')).addonZip(
      await loadProject(source, options),
      await takesOf(source),
    );
    warnings.forEach(tell);
    return writeOutput(target, zip);
  }
  const { exportToGame, projectFileOf, revertGame } = await import('./gameExport');
  if (options.revert) return report(await revertGame(target, options));
  // A game that is written into itself takes its words from the project file in its folder.
  const from = (resolve(source) === resolve(target) && (await projectFileOf(source))) || source;
  const { project, ...origin } = await loadForWrite(from, options);
  // A teammate's work may be in the game's own project file, so a damaged one stops the write too.
  const own = origin.isWhole || options.overwrite ? undefined : await projectFileOf(target);
  if (own && !isSameFile(own, from)) await loadProject(own, {});
  const audio = await takesOf(from);
  return report(await exportToGame(project, target, { ...options, ...origin, audio, onProgress: progress }));
}

export async function exportCommand(source: string, options: ExportCommandOptions): Promise<void> {
  const { format, output, object } = options;
  refuseStrayOptions(options);
  if (output !== undefined && isSameFile(source, output))
    throw new UsageError(`-o would replace ${source} itself.`);
  const replaced = output === undefined ? '' : headOf(output);
  if (formatOf(replaced) === PROJECT_FORMAT)
    throw new UsageError(`${output} is a project file, which an export would replace. Choose another name.`);
  refuseNewerFile(replaced);
  if (format === 'godot') return exportGodot(source, options);
  const voiceFile =
    options.voiceFile ?? VOICE_FILES.find((extension) => output?.toLowerCase().endsWith(`.${extension}`));
  const isBinary = format === 'xlsx' || (format === 'voice' && voiceFile === 'xlsx');
  if (isBinary && output === undefined && process.stdout.isTTY)
    throw new UsageError('A workbook cannot be shown here. Name a file with -o.');

  const project = await loadProject(source, options);
  const owner = object === undefined ? undefined : resolveOwner(project, object);
  const lines = countLines(project);
  progress(
    `Writing ${format}`,
    lines > MANY_LINES && owner === undefined && format !== 'json' && format !== 'gdscript',
  );
  const { content, notes } =
    format === 'html'
      ? await (await import('./exportPage')).exportPage(project, source, options)
      : await exportProject(project, format, { ...options, owner, voiceFile });
  const isScript = (format === 'gdscript' || /\.gd$/i.test(output ?? '')) && !EXPORTED_SCRIPT.test(replaced);
  const copy = output !== undefined && isScript && (await keepCopy(output, content));
  if (copy) tell(`What was in ${output} is now in ${copy}.`);
  await writeOutput(output, content);
  notes.forEach(tell);
  const named = FORMAT_OF_ENDING.get(extname(output ?? '').toLowerCase());
  if (named && named !== format && format !== 'voice')
    tell(`${output} now holds ${format}, whatever its name says. Did you mean --format ${named}?`);
  if (format === 'po' && !options.locale)
    tell('This is a template with no translations. For a language, pass --locale, as in --locale fr.');
}
