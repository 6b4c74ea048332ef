import { beforeAll, describe, expect, test } from 'vitest';
import { encoded, studioWav, wav } from '../support/audio';
import { GodotGame, godotFixture, resultOf, TEST_FRAMES } from '../support/godot';
import { near } from './scenarios/topic';
import { classCache } from './support';
import { projectWith, voicedFiles } from './voicedGame';

const project = projectWith({
  'game:kinds': { lines: ['As WAV.\nAs Ogg.\nAs MP3.\nFrom a studio.'] },
  'game:timed': { lines: ['[3]: Short.\n[1]: Longer.'] },
  'game:long': { lines: ['A long one.'] },
  'game:spoken': {
    lines: [{ text: 'In both.\nIn one.', fr: 'Les deux.\nUne seule.' }],
  },
  'game:damaged': { lines: ['[1]: Damaged.\n[1]: Never recorded.'] },
});

async function files() {
  const damaged = wav(2.5);
  const all = await voicedFiles(project, [
    ['As WAV.', wav(1)],
    ['As Ogg.', await encoded('ogg', 2), 'ogg'],
    ['As MP3.', await encoded('mp3', 3), 'mp3'],
    ['From a studio.', studioWav(4)],
    ['Short.', wav(0.5)],
    ['Longer.', wav(2)],
    ['A long one.', wav(5)],
    ['In both.', wav(1.25)],
    ['Les deux.', wav(2.25)],
    ['In one.', wav(0.75)],
    ['Damaged.', damaged],
  ]);
  const path = Object.keys(all).find((each) => damaged.equals(all[each]));
  return { ...all, ...classCache(), [path]: 'Not a sound.' };
}

const MAIN = [...TEST_FRAMES, 'res://main.tscn'];

describe.each([
  ['before the editor has imported the files', (game) => game.godot(MAIN)],
  ['in an exported pack', (game) => game.runPacked(MAIN)],
  ['in a pack of selected scenes', (game) => game.runPacked(MAIN, { onlyMain: true })],
])('without Popochiu, %s', (_, run) => {
  let seen = {};
  let log = '';

  beforeAll(async () => {
    const game = new GodotGame(await files(), { addon: false });
    try {
      game.setMain(godotFixture('plain_voice.gd'));
      ({ result: seen, log } = resultOf(await run(game)));
    } finally {
      game.remove();
    }
  });

  const heldFor = (length) => ({ sound: near(length), seconds: near(length + 0.1) });

  test('each kind of file is played, and its line stays as long', () => {
    expect(seen.kinds).toMatchObject([1, 2, 3, 4].map(heldFor));
  });

  test('load() takes the path that pick gives, and a line with no recording has none', () => {
    expect(seen.loaded).toEqual([1, 2, 3, 4].map(near));
    expect(seen.unrecorded).toEqual(['speaker', 'emotion', 'seconds', 'text']);
  });

  test('seconds are a minimum', () => {
    expect(seen.timed).toMatchObject([{ sound: near(0.5), seconds: near(3) }, heldFor(2)]);
  });

  test('a click, stop(), another room and another scene end the sound and the line', () => {
    expect(seen.cut).toMatchObject(Array(4).fill({ sound: near(5), seconds: near(0.5), left: false }));
  });

  test('it follows the locale, on the Voice bus once there is one', () => {
    expect(seen.kinds[0].bus).toBe('Master');
    expect(seen.french).toMatchObject([
      { text: 'Les deux.', bus: 'Voice', ...heldFor(2.25) },
      { text: 'Une seule.', sound: 0, seconds: near(4) },
    ]);
  });

  test('a line whose file will not load is shown like one with none, and the log names the file', () => {
    expect(seen.damaged).toMatchObject(Array(2).fill({ sound: 0, seconds: near(1) }));
    expect(log.match(/Linepool cannot play res:\/\/linepool\/voice\/\w+\.wav/g)).toHaveLength(1);
  });
});
