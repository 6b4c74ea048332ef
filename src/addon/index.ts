import { strToU8, zipSync } from 'fflate';
import { LINES_PATH } from '../formats/linesJson/format';
import { writeLinesJson } from '../formats/linesJson/write';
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

/** `gameFiles`, to unpack into a Godot project. */
export function addonZip(project: Project): Uint8Array {
  const entries = [...gameFiles(project)].map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: ZIP_DATE });
}
