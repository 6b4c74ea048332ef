import { expect } from 'vitest';
import { writeProjectFile } from '../../src/formats/projectFile/write';
import { updateOf, updateProject } from '../../src/godot/open/openGame';
import { loadScriptParser } from '../../src/godot/script/loadParser';
import { isScriptAddress } from '../../src/playback/address';
import { CRATE_SCRIPT, func, smallGame } from '../support/smallGame';
import { folderOf, open, plan, textAt, write } from './games';

export const bare = (...parts) => `extends PopochiuProp\n\n${parts.join('\n')}`;
export const onClick = (...statements) => bare(func('_on_click', ...statements));
/** Statements inside a branch, where each string is a line of its own. */
export const inBranch = (...statements) =>
  onClick('if Globals.lamp_lit:', ...statements.map((each) => `\t${each}`));

export function find(project, text) {
  for (const [address, pool] of project.pools) {
    const line = pool.lines.find((each) => each.text === text);
    if (line) return { address, pool, line };
  }
  const all = project.pools.values().flatMap(({ lines }) => lines.map((line) => line.text));
  throw new Error(`No line reads ${JSON.stringify(text)} among ${JSON.stringify(all)}`);
}

const withLines = (text, change) => (project) => {
  const { address, pool, line } = find(project, text);
  return { ...project, pools: project.pools.with(address, { ...pool, lines: change(pool.lines, line) }) };
};

export const reword = (text, to) =>
  withLines(text, (lines, line) => lines.map((each) => (each === line ? { ...line, text: to } : each)));

export const remove = (text) => withLines(text, (lines, line) => lines.filter((each) => each !== line));

let count = 0;
/** Adds a line after another, or with `step` 0 before it. In a handler's own pool, that is another response. */
export const add =
  (text, added, step = 1) =>
  (project) =>
    withLines(text, (lines, line) => {
      const game = isScriptAddress(find(project, text).address) ? { game: { beside: line.id } } : {};
      return lines.toSpliced(lines.indexOf(line) + step, 0, {
        id: `new${String(++count).padStart(5, '0')}`,
        text: added,
        ...game,
      });
    })(project);

export const moveTo = (text, index) =>
  withLines(text, (lines, line) => lines.filter((each) => each !== line).toSpliced(index, 0, line));

/** Gives a script's line other ways to be said, in a pool with this verb. */
export const anotherWay =
  (text, verb, ...others) =>
  (project) => {
    const { address, line } = find(project, text);
    const lines = [
      line,
      ...others.map((other, index) => ({ id: `way${line.id.slice(4)}${index}`, text: other })),
    ];
    const left = remove(text)(project);
    return {
      ...left,
      pools: left.pools.with(`${address.split(':')[0]}:${verb}`, {
        mode: 'next',
        replaces: [line.id],
        lines,
      }),
    };
  };

export const inFrench = (text, french) => (project) => {
  const { address, pool, line } = find(project, text);
  const translations = [{ locale: 'fr', text: french, source: text }];
  const lines = pool.lines.map((each) => (each === line ? { ...line, translations } : each));
  return { ...project, locales: ['fr'], pools: project.pools.with(address, { ...pool, lines }) };
};

export const all =
  (...edits) =>
  (project) =>
    edits.reduce((edited, edit) => edit(edited), project);

/** A write in the app tells the project what reading the game again would. */
async function expectToLearn(files, project, options) {
  const folder = folderOf(files);
  const { meeting } = await write(folder, project, { ...options, installs: 'ifNeeded' });
  const read = await updateProject(folder, await loadScriptParser(), project, { writer: 'test' });
  expect(writeProjectFile(updateOf(meeting).project)).toBe(writeProjectFile(read.project));
}

/** Edits a small game and writes it. It checks that all is heard, and that a second write has nothing to do. */
export async function written(game, edit, { path = CRATE_SCRIPT, ...options } = {}) {
  const files = smallGame(typeof game === 'string' ? { crate: game } : game);
  const folder = folderOf(files);
  const project = edit((await open(folder)).project);
  const { unheard, warnings } = await write(folder, project, options);
  expect([unheard, warnings]).toEqual([[], []]);
  const text = await textAt(folder, path);
  const again = await plan(folder, project, options);
  expect([again.changes, again.words, again.unheard]).toEqual([[], [], []]);
  await expectToLearn(files, project, options);
  return text;
}

/** The causes for which an edit is not heard. It checks that the script is left alone. */
export async function refusals(game, edit) {
  const folder = folderOf(smallGame(typeof game === 'string' ? { crate: game } : game));
  const { unheard, changes } = await plan(folder, edit((await open(folder)).project));
  expect(changes.map(({ path }) => path)).not.toContain(CRATE_SCRIPT);
  return unheard.map(({ cause }) => cause);
}
