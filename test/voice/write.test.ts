import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { memoryFolder } from '../../src/formats/memoryFolder';
import { readEntries } from '../../src/formats/voice/gameIndex';
import { pathsIn } from '../../src/formats/voice/intake';
import { applyChanges, applyRevert, planRevert } from '../../src/godot/write/applyChanges';
import { unifiedDiff } from '../../src/godot/write/changes';
import { planRecordings } from '../../src/godot/write/planRecordings';
import { findVoice } from '../../src/playback/voiceIndex';
import { InputError } from '../../src/project/inputError';
import { removeTake } from '../../src/project/voice/edits';
import { reworded, translated } from '../formats/support';
import { CRATE } from '../support/projects';
import { handIn, recorded, saying, soundOf } from './support';

const textOf = async (game, path) => new TextDecoder().decode(await game.read(path));
const soundsIn = async (game) =>
  (await pathsIn(game))
    .filter((path) => path.endsWith('.wav'))
    .map((path) => path.split('/').at(-1))
    .sort();
const contents = async (game) =>
  Object.fromEntries(
    await Promise.all(
      (await pathsIn(game)).map(async (path) => [path, Buffer.from(await game.read(path)).toString('hex')]),
    ),
  );

async function indexFiles(game) {
  const names = (await game.list('linepool/voice/index'))
    .map(({ name }) => name)
    .filter((name) => name !== 'copied.json');
  return Object.fromEntries(
    await Promise.all(
      names.map(async (name) => [name, JSON.parse(await textOf(game, `linepool/voice/index/${name}`))]),
    ),
  );
}

function indexOf({ 'gaps.json': gaps = {}, ...parts }) {
  return {
    texts: new Map(Object.values(parts).flatMap(Object.entries)),
    gaps: new Map(Object.entries(gaps)),
  };
}

const voiceIn = async (game, text, locale = '') =>
  findVoice(indexOf(await indexFiles(game)), { speaker: 'Player', text }, null, locale);

async function write(game, project, audio, options = {}) {
  const plan = await planRecordings(game, project, { audio, ...options });
  await applyChanges(game, plan.changes);
  return plan;
}

async function written(names = ['mara_a1.wav', 'mara_a2.wav']) {
  const { project, store } = await handIn(saying('One.', 'Two.', 'Three.'), names);
  const game = memoryFolder('game');
  await write(game, project, store);
  return { project, store, game };
}

it('writes nothing for a project with no recordings', async () => {
  expect(await planRecordings(memoryFolder('game'), saying('One.'), {})).toEqual({
    changes: [],
    paths: [],
    warnings: [],
  });
});

it('reads and copies only the audio that changed', async () => {
  const { project, store, game } = await written();
  const read = [];
  const watched = (folder) => ({ ...folder, read: (path) => read.push(path) && folder.read(path) });
  expect((await write(watched(game), project, watched(store))).changes).toEqual([]);
  const { changes } = await write(
    watched(game),
    (await handIn(project, ['mara_a2_take2.wav'], store)).project,
    watched(store),
  );
  expect(changes.map(({ path }) => path)).toEqual([
    'linepool/voice/mara_a2.wav',
    'linepool/voice/index/copied.json',
  ]);
  expect(read.filter((path) => path.includes('mara_a1'))).toEqual([]);
  expect(Buffer.from(await game.read('linepool/voice/mara_a2.wav'))).toEqual(soundOf('mara_a2_take2.wav'));
  expect(unifiedDiff(changes)).toContain('Binary files a/linepool/voice/mara_a2.wav and');
});

it('reverts added, replaced and removed takes to the byte', async () => {
  const { project, store, game } = await written();
  const before = await contents(game);
  const { project: more } = await handIn(project, ['mara_a2_take2.wav', 'mara_a3.wav'], store);
  await write(game, removeTake('mara_a1', more.recordings.get('mara_a1').takes[0].file)(more), store);
  expect([await soundsIn(game), await voiceIn(game, 'One.')]).toEqual([
    ['mara_a2.wav', 'mara_a3.wav'],
    undefined,
  ]);
  await game.write('linepool/voice/mara_a3.wav.import', Buffer.from('[remap]'));
  await applyRevert(game, await planRevert(game));
  expect(await contents(game)).toEqual(before);
  expect(await game.list('.linepool')).toEqual([]);
});

it('leaves the game as it was when the disk fills up', async () => {
  const { project, store, game } = await written();
  const before = await contents(game);
  const { project: more } = await handIn(project, ['mara_a1_take2.wav', 'mara_a3.wav'], store);
  const full = {
    ...game,
    write: (path, content) =>
      path.endsWith('a3.wav')
        ? Promise.reject(new InputError('The disk is full.'))
        : game.write(path, content),
  };
  await expect(write(full, more, store)).rejects.toThrow('The disk is full. The game is as it was.');
  expect(await contents(game)).toEqual(before);
});

it('names a take whose audio is lost or damaged, and writes the rest', async () => {
  const { project, store } = await handIn(saying('One.', 'Two.', 'Three.'), [
    'mara_a1.wav',
    'mara_a2.wav',
    'mara_a3.wav',
  ]);
  const [one, two] = (await store.list('')).map(({ name }) => name);
  await store.remove(one);
  await store.write(two, Buffer.from('damaged'));
  const game = memoryFolder('game');
  expect((await write(game, project, store)).warnings).toEqual([
    expect.stringMatching(/^2 recordings cannot be copied.*mara_a1.wav, mara_a2.wav/),
  ]);
  expect(await soundsIn(game)).toEqual(['mara_a3.wav']);
});

it('keeps a teammate’s recordings, even through git’s markers, unless told to overwrite', async () => {
  const { game } = await written();
  for (const { name } of await game.list('linepool/voice/index')) {
    const path = `linepool/voice/index/${name}`;
    await game.write(
      path,
      Buffer.from((await textOf(game, path)).replace('{\n', '{\n<<<<<<< ours\n=======\n>>>>>>> theirs\n')),
    );
  }
  const { project, store } = await handIn(translated(saying('One.', 'Two.', 'Three.'), CRATE, ['One.']), [
    'mara_a3.wav',
    'mara_a1_fr.wav',
  ]);
  expect((await write(game, project, store)).warnings).toEqual([
    expect.stringMatching(/^2 recordings .* will stay/),
  ]);
  expect(
    await Promise.all([
      voiceIn(game, 'One.'),
      voiceIn(game, 'One.', 'fr'),
      voiceIn(game, 'Two.'),
      voiceIn(game, 'Three.'),
    ]),
  ).toEqual(['mara_a1.wav', 'mara_a1_fr.wav', 'mara_a2.wav', 'mara_a3.wav']);
  expect((await write(game, project, store)).changes).toEqual([]);
  await write(game, project, store, { overwrite: true });
  expect(await soundsIn(game)).toEqual(['mara_a1_fr.wav', 'mara_a3.wav']);
  expect(readEntries(await textOf(game, 'linepool/voice/index/copied.json'))).toHaveLength(2);
});

it('follows a rewording without copying anything', async () => {
  const { project, store, game } = await written();
  const { changes } = await write(game, reworded(project, CRATE, 0, 'One!'), store);
  expect(changes.filter(({ audio }) => audio)).toEqual([]);
  expect([await voiceIn(game, 'One.'), await voiceIn(game, 'One!')]).toEqual([undefined, 'mara_a1.wav']);
});

const cases = JSON.parse(readFileSync('test/cases/voice.json', 'utf8'));

it('writes the index that the shared cases hold', async () => {
  const store = memoryFolder('takes');
  const base = translated(
    saying(
      'One.',
      'No.',
      'No.',
      'Gull: No.',
      'A [b]{red|blue}[/b] cup 🍵.',
      'You have {$coins} coins?',
      '{$coins}!',
    ),
    CRATE,
    ['Un.', 'No.'],
  );
  const barks = { mode: 'next', lines: [{ id: 'w1', text: 'Ahoy!', game: { role: 'words' } }] };
  const source = await recorded(
    { ...base, pools: base.pools.with('scripts/Barks:script/LINES', barks) },
    {},
    store,
  );
  const game = memoryFolder('game');
  await write(game, (await handIn(source, ['mara_a1_fr.wav'], store)).project, store);
  expect(await indexFiles(game)).toEqual(cases.index);
});

it.each(cases.lookups)(
  'finds $file for $speaker saying $text in "$locale"',
  ({ line, locale, file, ...said }) => {
    expect(findVoice(indexOf(cases.index), said, line, locale) ?? '').toBe(file);
  },
);
