import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { addonFiles } from '../../src/addon';
import { memoryFolder } from '../../src/formats/memoryFolder';
import { openGame } from '../../src/godot/open/openGame';
import { loadScriptParser } from '../../src/godot/script/loadParser';
import { planWrite } from '../../src/godot/write/planWrite';
import { isScriptAddress } from '../../src/playback/address';
import { linesWithDerivedIds } from '../../src/project/lines/lineIds';
import { CRATE, prop, smallGame } from '../support/smallGame';

export const folderOf = (files) => (files.list ? files : memoryFolder('harbour', Object.entries(files)));

/** Takes a folder, or its files. */
export const open = async (game, options?) => openGame(folderOf(game), await loadScriptParser(), options);

export const openCrate = async (...parts) => (await open(smallGame({ crate: prop(...parts) }))).project;

export const handlerAt = (project, verb = 'click', path = CRATE) =>
  project.objects.get(path).origin.handlers.find((handler) => handler.verb === verb);

export const reasons = ({ report }, kind) =>
  report.omissions.filter((omission) => omission.kind === kind).map(({ reason }) => reason);

export const withPool = (project, address, texts, more = {}) => ({
  ...project,
  pools: project.pools.with(address, { mode: 'next', lines: linesWithDerivedIds(address, texts), ...more }),
});

export const plan = async (folder, project, options = {}) =>
  planWrite(folder, project, await loadScriptParser(), { files: addonFiles(), writer: 'test', ...options });

export async function write(folder, project, options = {}) {
  const planned = await plan(folder, project, options);
  return { ...planned, meeting: await planned.apply() };
}

export const textAt = async (folder, path) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(await folder.read(path));

/** Every file and folder, with the files' bytes. */
export async function contentsOf(folder, path = '') {
  const contents = {};
  for (const { name, kind } of await folder.list(path)) {
    const inner = path ? `${path}/${name}` : name;
    if (kind === 'file') contents[inner] = Buffer.from(await folder.read(inner)).toString('latin1');
    else Object.assign(contents, { [`${inner}/`]: '' }, await contentsOf(folder, inner));
  }
  return contents;
}

export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'linepool-game-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** The pools that answer clicks, without those that hold the game's own strings. */
export const clickPools = (project) => [...project.pools].filter(([address]) => !isScriptAddress(address));
