import { expect, it } from 'vitest';
import { writeProjectFile } from '../../src/formats/projectFile/write';
import { finish } from '../../src/playback/work';
import { CellReader } from '../../src/project/coverage/cell';
import { markNeedsNothing } from '../../src/project/coverage/needsNothing';
import { replay } from '../../src/project/playtests/replay';
import { open } from '../godot/games';
import { CLICK, logicGame, projectWith } from '../scripts/support';
import { runCli, scratchFolder } from '../support/cli';
import { CRATE, changed, DATA, writeFiles } from '../support/smallGame';

const WISH =
  'if Globals.coins > 0:\n  say("A wish.")\n  await C.Gull.say("Mine.")\n  Globals.coins -= 1\nelse:\n  say("Broke.")';
const gameAt = (files) => writeFiles(scratchFolder(), files);
const play = (parts, ...args) => runCli(['play', gameAt(logicGame(parts)), ...args]);
const texts = (run) => run.json().map(({ said }) => said.map(({ text }) => text).join('|'));

it('follows scripts only when asked', () => {
  const followed = play({ click: WISH }, 'Crate:click', '--scripts', '--clicks', '3', '--json');
  expect(texts(followed)).toEqual(['A wish.|Mine.', 'A wish.|Mine.', 'Broke.']);
  expect(followed.json()[0].said[1]).toEqual({ speaker: 'Gull', emotion: '', seconds: null, text: 'Mine.' });
  expect(followed.stderr).toContain('2 lines came first, and are not shown. To hear that, play game:start.');
  expect(play({ click: WISH }, 'Crate:click', '--json').json()).toEqual([{ pool: null, said: [] }]);
});

it('sets a variable of Globals or of an autoload, and holds an item', () => {
  const click = 'if Story.act == 2 and Globals.coins == 0 and I.Key.in_inventory:\n  say("All set.")';
  const flags = '--scripts --set Story.act=2 --set coins=0 --has Key --json'.split(' ');
  expect(texts(play({ click, story: 'var act := 1' }, 'Crate:click', ...flags))).toEqual(['All set.']);
});

it('picks options by id or by words, and lists them when one is not on offer', () => {
  const click = 'D.Chat.start()';
  const chosen = (text) => play({ click }, 'Crate:click', '--scripts', '--choose', text, '--json');
  for (const text of ['Fish', 'Seen any fish?']) expect(texts(chosen(text))).toEqual(['I ate the hering.']);
  expect(chosen('Crabs')).toMatchObject({ code: 1, stderr: expect.stringContaining('Bye: Goodbye.') });
  expect(play({}, 'dialogs/Chat', '--scripts').stdout).toContain('> Fish: Seen any fish?');
});

it('points out a mistyped name in --set or --has', () => {
  const { code, stderr } = play({}, ...'Crate:click --scripts --set coin=0 --has Keys'.split(' '));
  expect(code).toBe(0);
  expect(stderr).toContain('no variable “coin”. Did you mean “coins”?');
  expect(stderr).toContain('no item “Keys”. Did you mean “Key”?');
});

it('says which addresses need --scripts', () => {
  expect(play({}, 'dialogs/Chat')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Add --scripts'),
  });
  expect(play({}, 'game:start')).toMatchObject({ code: 0, stderr: expect.stringContaining('Add --scripts') });
});

it('clicks with a verb of the project’s own that is called Enter or Start', () => {
  const cwd = scratchFolder({ 'a.csv': 'object,verb,text\nCave,enter,Too dark.\nEngine,start,No fuel.\n' });
  const run = runCli('play a.csv Cave:enter Engine:start --scripts --json'.split(' '), { cwd });
  expect(texts(run)).toEqual(['Too dark.', 'No fuel.']);
});

it('takes answers in turn, and exits 1 with the question when none is left', () => {
  const click = 'if OS.has_feature("web"):\n  say("Web.")\nelse:\n  say("Desk.")';
  const answered = (count) =>
    play(
      { click },
      'Crate:click',
      ...`--scripts --answer yes --answer no --json --clicks ${count}`.split(' '),
    );
  expect([answered(2).code, texts(answered(2))]).toEqual([0, ['Web.', 'Desk.']]);
  const asked = answered(3);
  expect([asked.code, asked.json()[2].question]).toEqual([1, 'Is this true: has feature “web”?']);
  expect(asked.stderr).toContain('OS.has_feature("web")');
  expect(play({ click }, 'Crate:click', '--answer', 'maybe').code).toBe(2);
});

it('replays playtests, says what changed, and lists the lines that none reaches', async () => {
  const project = await projectWith({ click: WISH });
  const run = { seed: 3, scripts: true, steps: [CLICK, CLICK] };
  const saved = { ...run, steps: finish(replay(project, run)).map(({ now }) => now) };
  const replayed = (version, ...args) => {
    const file = writeProjectFile({ ...version, playtests: project.playtests.with('Wishes', saved) });
    return runCli(['replay', 'game.linepool.json', ...args], {
      cwd: scratchFolder({ 'game.linepool.json': file }),
    });
  };
  const same = replayed(project, '--json');
  expect([same.code, same.json()[0]]).toEqual([0, { playtest: 'Wishes', steps: 2, changed: [] }]);
  expect(
    same
      .json()[1]
      .unreached.map(({ text }) => text)
      .sort(),
  ).toEqual(['Broke.', 'Gull: I ate the hering.']);

  const poorer = replayed({ ...project, variables: project.variables.with('coins', 1) });
  expect(poorer).toMatchObject({ code: 1, stderr: expect.stringContaining('changed in 1 step') });
  expect(poorer.stdout).toMatch(/was: A wish\.\n.*was: Gull: Mine\.\n.*now: Broke\./);
  expect(replayed(project, 'Wishs').stderr).toContain('Did you mean “Wishes”?');
});

it('tells a verb that gets the click’s answer from one with its own', async () => {
  const click =
    'if E.current_command == NineVerbCommands.Commands.OPEN:\n  say("Nailed.")\nelse:\n  say("A crate.")';
  const crate = 'func on_push():\n  say("Heavy.")';
  const files = changed(logicGame({ click, crate }), DATA, 'SimpleClick', '9Verb');
  const game = gameAt(files);
  const { verbs } = runCli(['list', game, '--json'])
    .json()
    .find(({ object }) => object === CRATE);
  expect([verbs.pull, verbs.open]).toEqual([
    { state: 'script', lines: [], fallsThrough: true },
    { state: 'script', lines: [] },
  ]);
  expect(runCli(['list', game]).stdout).toContain('the same as a click for pick_up, close, look_at, pull,');
  expect(
    texts(runCli(['play', game, 'Crate:pull', 'Crate:open', 'Crate:push', '--scripts', '--json'])),
  ).toEqual(['A crate.', 'Nailed.', 'Heavy.']);

  const project = markNeedsNothing([`${CRATE}:give`], true)((await open(files)).project);
  const cellOf = new CellReader(project).row(CRATE);
  expect(['pull', 'open', 'push', 'give'].map((verb) => cellOf(verb).state)).toEqual([
    'through',
    'scripted',
    'written',
    'unneeded',
  ]);
});
