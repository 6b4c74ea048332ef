import { ChoiceNeeded, type ImportOptions } from '../formats/import/options';
import { type ImportHost, openSource, type Source } from '../formats/import/readSource';
import { isLegible, readingsOf } from '../formats/text/readings';
import { InputError } from '../project/inputError';
import type { Project } from '../project/project';
import { isFolderOrZip, readInput, STANDARD, writerOf } from './files';
import type { GameSourceOptions } from './gameSource';
import { progress, tell } from './terminal';

/** Sizes from which a command takes about a second. */
const LONG_BYTES = { json: 15e6, xlsx: 500e3, other: 1e6 };

export const host: ImportHost = {
  readScript: async (...script) => (await import('../godot/readArrays')).readGdscriptArrays(...script),
};

/** The project file in a zip that carries a project with its recordings. */
const bundleIn = async (path: string): Promise<{ name: string; content: Uint8Array } | undefined> =>
  /\.zip$/i.test(path) ? (await import('./recordings')).bundleAt(path) : undefined;

export const isGame = async (path: string): Promise<boolean> =>
  isFolderOrZip(path) && !(await bundleIn(path));

function flagFor({ option, suggestion, mayBeGrid }: ChoiceNeeded, content: Uint8Array): string {
  if (option === 'locale') return 'Name it with --locale, as in --locale fr.';
  if (option === 'encoding') {
    const readings = readingsOf(content, suggestion).filter(isLegible);
    return [
      'Save it again as UTF-8, or name its encoding with --encoding.',
      ...readings.map(({ encoding, text }) => `  ${encoding.padEnd(13)} ${text}`),
    ].join('\n');
  }
  const example = suggestion
    ? `as in --columns ${suggestion}`
    : 'as text= and the letter of the column that has the lines';
  const grid = mayBeGrid ? ' If each column is a verb or a pool of its own, pass --grid.' : '';
  return `Name the columns with --columns, ${example}.${grid}`;
}

/** Runs `use` on a file, and names the file in whatever is wrong with it. */
export async function withFile<Result extends { notes: readonly string[] }>(
  path: string,
  use: (source: Source) => Promise<Result>,
): Promise<Result> {
  const bundled = await bundleIn(path);
  const content = bundled?.content ?? (await readInput(path));
  const name = path === STANDARD ? 'Standard input' : path;
  progress(
    `Reading ${name}`,
    content.length > LONG_BYTES[/\.json$/i.test(path) ? 'json' : /\.xlsx$/i.test(path) ? 'xlsx' : 'other'],
  );
  try {
    const result = await use({ name: bundled?.name ?? (path === STANDARD ? '' : path), content });
    result.notes.forEach(tell);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lines = error.message
      .split('\n')
      .map((line) => (line.startsWith(name) ? line : `${name}: ${line}`));
    throw new InputError(
      [...lines, ...(error instanceof ChoiceNeeded ? [flagFor(error, content)] : [])].join('\n'),
    );
  }
}

export async function loadGame(
  path: string,
  report: GameSourceOptions['report'],
  into?: GameSourceOptions['into'],
): Promise<Project> {
  const { readGameSource } = await import('./gameSource');
  const { project, notes } = await readGameSource(path, { into, report, onProgress: progress });
  notes.forEach(tell);
  return project;
}

/** Any `SOURCE`, as a project. */
export async function loadProject(path: string, options: ImportOptions): Promise<Project> {
  if (await isGame(path)) return loadGame(path, 'summary');
  return (await withFile(path, (source) => openSource(source, options, host))).project;
}

/** A `SOURCE` to write into a game. A sheet or a JSON export `isWhole`: it remembers no earlier state to merge by. */
export async function loadForWrite(
  path: string,
  options: ImportOptions,
): Promise<{ project: Project; isWhole: boolean; writer?: string }> {
  if (await isGame(path)) return { project: await loadGame(path, 'strict'), isWhole: false };
  const { project, kind } = await withFile(path, (source) => openSource(source, options, host));
  return kind === 'project'
    ? { project, isWhole: false, writer: writerOf(path) }
    : { project, isWhole: true };
}
