import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { gameFiles } from '../../src/addon';
import { writeGdscript } from '../../src/formats/gdscript';
import { GameCopy } from '../godot/playGame';
import { godotFixture, LINES_AUTOLOAD, resultOf, TEST_FRAMES } from '../support/godot';
import { projectOf } from '../support/projects';

const DRAWER = 'rooms/House/props/Drawer';

describe.runIf(process.env.LINEPOOL_GAMES)('in Popochiu’s sample game, with a real mouse', () => {
  let results = {};
  const whats = (name) => results[name].map(({ what }) => what);
  const gaps = (name) => results[name].slice(1).map(({ at }, index) => at - results[name][index].at);

  beforeAll(async () => {
    const project = projectOf(
      {
        [`${DRAWER}:right_click`]: {
          walk: true,
          face: true,
          lines: ['(sad)[2]: First.\n[1]:\nPopsy[0.5]: Mine.\nSystem[3]: Shut.', 'Second.'],
        },
        [`${DRAWER}:double_click`]: { lines: ['[1]: Twice.'] },
        'game:queued': { lines: ['(happy)[1]: Time: noon.\n[2]:\nPopsy[1]: Yes.'] },
      },
      { cast: ['Goddiu', 'Popsy'] },
    );
    const game = new GameCopy(join(process.env.LINEPOOL_GAMES, 'popochiu-sample-game'));
    try {
      await game.godot(['--import']);
      game.write({
        ...Object.fromEntries(gameFiles(project)),
        'exported.gd': writeGdscript(project, { style: 'queue' }).text,
        'real_mouse.gd': godotFixture('real_mouse.gd'),
        'override.cfg': `[autoload]\n${LINES_AUTOLOAD}\nRealMouse="*res://real_mouse.gd"\n`,
      });
      results = resultOf(await game.godot(TEST_FRAMES)).result;
    } finally {
      game.remove();
    }
  });

  test('a walk that is broken off says nothing', () => {
    expect(whats('broken off')).toEqual(['walk', 'walk']);
  });

  test('an unwritten verb walks, then each bubble lasts its seconds and Popochiu’s fifth of one', () => {
    expect(whats('walk and speak')).toEqual([
      'walk',
      'Goddiu(sad): First.',
      'closed',
      'Popsy(): Mine.',
      'closed',
      'System: Shut.',
      'closed',
    ]);
    expect(gaps('walk and speak').slice(1)).toEqual(
      [2.2, 1, 0.7, 0, 3].map((seconds) => expect.closeTo(seconds, 1)),
    );
  });

  test('a double click reaches its own pool', () => {
    expect(whats('double click')).toEqual(['Goddiu(): Twice.', 'closed']);
  });

  test('skipping a cutscene drops its lines and keeps what they set', () => {
    expect([whats('skipped'), results.set]).toEqual([['Goddiu(): One.', 'closed'], true]);
  });

  test('the stock E.queue plays the exported strings', () => {
    expect(whats('queue strings')).toEqual([
      'Goddiu(happy): Time: noon.',
      'closed',
      'Popsy(): Yes.',
      'closed',
    ]);
    expect(gaps('queue strings')[1]).toBeCloseTo(2, 1);
  });
});
