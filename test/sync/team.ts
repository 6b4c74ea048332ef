import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { createProgram } from '../../src/cli/program';
import { readLinesJson } from '../../src/formats/linesJson';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { InputError } from '../../src/project/inputError';
import { setTranslation } from '../../src/project/languages/translations';
import { find } from '../godot/editing';
import { runCli, scratchFolder } from '../support/cli';
import { CRATE, CRATE_SCRIPT, func, prop, say, smallGame, writeFiles } from '../support/smallGame';

export const LINES = 'game/linepool/lines.json';
export const SCRIPT = `game/${CRATE_SCRIPT}`;
export const CLICK = `${CRATE}:click`;
export const SEA = 'rooms/Pier/hotspots/Sea:click';

/** A handler that only speaks, and one with logic. */
export const GAME = smallGame({
  crate: prop(
    func('_on_click', say('A crate.')),
    func(
      '_on_right_click',
      'if Globals.lamp_lit:',
      `\t${say('It glows.')}`,
      `\t${say('Warm, too.')}`,
      'else:',
      `\t${say('Too dark to see.')}`,
    ),
  ),
});

/** The same commands, without the cost of starting a process. */
async function runHere(args) {
  let stderr = '';
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
    if (!String(text).endsWith('…\n')) stderr += text;
    return true;
  });
  try {
    await createProgram('').parseAsync(args, { from: 'user' });
    return { code: 0, stderr };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { code: 1, stderr: stderr + error.message };
  } finally {
    spy.mockRestore();
  }
}

/** A folder with a game in `game`. Projects are named without `.json`. `built` runs the built command. */
export function office({ built = false, files = GAME } = {}) {
  const cwd = scratchFolder();
  const path = (name) => join(cwd, name);
  if (files) writeFiles(path('game'), files);
  const text = (name) => fs.readFileSync(path(name), 'utf8');
  const run = async (...args) => (built ? runCli(args) : runHere(args));
  const file = (name) => path(`${name}.json`);
  const project = (name) => readProjectFile(text(`${name}.json`));
  return {
    path,
    text,
    run,
    file,
    project,
    put: (name, content) => fs.writeFileSync(path(name), content),
    copy: (from, to) => fs.copyFileSync(file(from), file(to)),
    open: (name, game = 'game') => run('import', path(game), '-o', file(name)),
    read: (name, game = 'game') => run('import', path(game), '--into', file(name), '-o', file(name)),
    write: (name, ...flags) => run('export', file(name), '-f', 'godot', '-o', path('game'), ...flags),
    /** As a hand would: the file changes, and nothing else does. */
    edit(name, ...edits) {
      fs.writeFileSync(
        file(name),
        writeProjectFile(edits.reduce((edited, edit) => edit(edited), project(name))),
      );
    },
    replace(name, from, to) {
      if (!text(name).includes(from)) throw new Error(`${name} does not hold ${from}`);
      fs.writeFileSync(
        path(name),
        text(name).replaceAll(from, () => to),
      );
    },
    written: (address, name = LINES) =>
      readLinesJson(text(name))
        .pools.get(address)
        ?.lines.map((line) => line.text),
    /** Every file of the game, with its bytes. */
    contents: (game = 'game') =>
      Object.fromEntries(
        fs
          .readdirSync(path(game), { recursive: true })
          .filter((name) => fs.statSync(path(`${game}/${name}`)).isFile())
          .map((name) => [name, fs.readFileSync(path(`${game}/${name}`), 'latin1')]),
      ),
    git(folder, ...args) {
      const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
      const settings = ['user.name=Test', 'user.email=test@example.invalid', 'init.defaultBranch=main'];
      const done = spawnSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
        cwd: path(folder),
        env,
        encoding: 'utf8',
      });
      if (done.error) throw done.error;
      return done;
    },
  };
}

/** A pool whose ids say nothing of their words, as those typed in the app. */
export const newPool =
  (address, ...texts) =>
  (project) => ({
    ...project,
    pools: project.pools.with(address, {
      mode: 'next',
      lines: texts.map((text, index) => ({ id: `${address.length}line${index}`, text })),
    }),
  });

export const translate = (text, french) => (project) => {
  const { address, line } = find(project, text);
  return setTranslation(address, line.id, { locale: 'fr', text: french, source: text })({
    ...project,
    locales: ['fr'],
  });
};

/** Ann has written a pool into the game and read it back. Ben has a copy of her project. */
export async function twoWriters(options?) {
  const here = office(options);
  await here.open('ann');
  here.edit('ann', newPool(SEA, 'Wet.', 'Salty.', 'Cold.'));
  await here.write('ann');
  await here.read('ann');
  here.copy('ann', 'ben');
  return here;
}
