import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { GameCopy } from '../godot/playGame';
import { wav } from '../support/audio';
import { LINES_AUTOLOAD, resultOf } from '../support/godot';
import { FRAMES, scenarioFiles } from './scenarios/files';
import { near } from './scenarios/topic';
import { projectWith, voicedFiles } from './voicedGame';

const GAMES = process.env.LINEPOOL_GAMES;
const [POOL, SCRIPT, FRENCH] = [
  'Said by a pool, and far too long to type in time.',
  'Said by a script, and far too long to type in time.',
  'Dit par un script, et bien trop long à taper.',
];

test.runIf(GAMES)(
  'the bubble of an early Popochiu 2.0, in quarry_ep_4, is typed and closed as its recording ends',
  { timeout: 900_000 },
  async () => {
    const game = new GameCopy(join(GAMES, 'quarry_ep_4'));
    onTestFinished(() => game.remove());
    await game.godot(['--import']);
    const project = projectWith({
      'game:long': { lines: [POOL] },
      'rooms/PoolFirst:script/_speak': { lines: [{ text: SCRIPT, fr: FRENCH }] },
    });
    const takes = [POOL, SCRIPT, FRENCH].map((words, at) => [words, wav(at + 1)]);
    game.write({
      ...(await voicedFiles(project, takes)),
      ...scenarioFiles({ topics: ['early_bubble'] }),
      'override.cfg': `[autoload]\n${LINES_AUTOLOAD}\nScenarios="*res://scenarios/run.gd"\n`,
    });
    const { result } = resultOf(
      await game.godot([...FRAMES, 'res://game/rooms/pool_first/room_pool_first.tscn']),
    );
    expect(result.voiced).toMatchObject(
      takes.map(([words], at) => ({ what: `Player: ${words}`, sound: at + 1, seconds: near(at + 1.1) })),
    );
  },
);
