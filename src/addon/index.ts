import { strToU8, zipSync } from 'fflate';
import type { Folder } from '../formats/folder';
import { LINES_PATH } from '../formats/linesJson/format';
import { ownLinesNotes } from '../formats/linesJson/scriptLines';
import { writeLinesJson } from '../formats/linesJson/write';
import { memoryFolder } from '../formats/memoryFolder';
import { contentsOf } from '../godot/write/changes';
import { planRecordings } from '../godot/write/planRecordings';
import type { Project } from '../project/project';

const SOURCES = import.meta.glob<string>('./linepool/**/*.{gd,md}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The same project always gives the same zip. */
const ZIP_DATE = '2000-01-01T12:00:00';

/** The addon's files, by their path from a game's folder. */
export function addonFiles(): Map<string, string> {
  const paths = Object.keys(SOURCES).sort();
  return new Map(paths.map((path) => [`addons/${path.slice('./'.length)}`, SOURCES[path] as string]));
}

/** All that a game needs: the addon and the project's lines. */
export function gameFiles(project: Project): Map<string, string> {
  return addonFiles().set(LINES_PATH, writeLinesJson(project));
}

/** `gameFiles` and the project's recordings, to unpack into a Godot project. */
export async function addonZip(
  project: Project,
  audio?: Folder,
): Promise<{ zip: Uint8Array; warnings: string[] }> {
  const entries = [...gameFiles(project)].map(([path, text]) => [path, strToU8(text)]);
  const { changes, warnings } = await planRecordings(memoryFolder(''), project, { audio });
  return {
    zip: zipSync({ ...Object.fromEntries(entries), ...(await contentsOf(changes)) }, { mtime: ZIP_DATE }),
    warnings: [...warnings, ...ownLinesNotes(project)],
  };
}
