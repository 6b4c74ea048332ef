import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { benchGameInPage } from './gameInPage';
import { largeGame } from './largeGame';
import { median, type Row, rowOf, runProcess } from './measure';

/** One run can take half as long again as the next. */
const ROUNDS = Array.from({ length: 11 }, (_, round) => round);

/** `linepool import`, as a whole process. `LINEPOOL_1` names the built command of release 1.0, to compare with. */
function commandRows(): Row[] {
  const directory = mkdtempSync(join(tmpdir(), 'linepool-bench-'));
  const game = join(directory, 'game');
  for (const [path, content] of Object.entries(largeGame())) {
    mkdirSync(dirname(join(game, path)), { recursive: true });
    writeFileSync(join(game, path), content);
  }
  const commands = ['dist/cli/linepool.js', process.env.LINEPOOL_1 ?? []].flat();
  const rounds = ROUNDS.map((round) =>
    commands.map((command, index) => {
      const output = join(directory, `${round}-${index}.linepool.json`);
      return runProcess([command, 'import', game, '-o', output]).milliseconds;
    }),
  );
  rmSync(directory, { recursive: true });
  const [now = 0, before] = commands.map((_, index) => median(rounds.map((times) => times[index] ?? 0)));
  const own = rowOf('`linepool import` of a game of 32,000 lines', [now], 'ms');
  if (before === undefined)
    return [own, { work: 'Not compared: LINEPOOL_1 names no build of 1.0', values: [] }];
  return [
    own,
    rowOf('The same with 1.0, which takes in fewer of them', [before], 'ms'),
    rowOf('Over 1.0', [now / before], '×', { most: 1.5 }),
  ];
}

export async function benchReadGame(): Promise<Row[]> {
  return [...commandRows(), ...(await benchGameInPage())];
}
