import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { memoryFolder } from '../src/formats/memoryFolder';
import { openGame, updateProject } from '../src/godot/open/openGame';
import { createScriptParser, type ScriptParser } from '../src/godot/script/parser';
import { largeGame } from './largeGame';
import { inTurn, median, type Row, rowOf, runProcess } from './measure';
import { writeOneChange } from './writeGame';

const ROUNDS = [1, 2, 3];
const CHANGED = 'game/rooms/r3/props/p3/prop_p3.gd';

const packaged = (path: string): Uint8Array => readFileSync(createRequire(import.meta.url).resolve(path));

export const scriptParser = (): Promise<ScriptParser> =>
  createScriptParser(
    packaged('web-tree-sitter/web-tree-sitter.wasm'),
    packaged('@cursorless/tree-sitter-wasms/out/tree-sitter-gdscript.wasm'),
  );

export async function timed<Result>(work: () => Promise<Result>): Promise<[milliseconds: number, Result]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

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

/** What the app runs, in one process. The files are in memory, so a browser's time to fetch them is left out. */
async function againRows(): Promise<Row[]> {
  const files = largeGame();
  const folder = memoryFolder('large', Object.entries(files));
  const parse = await scriptParser();
  let [opening, { project }] = await timed(() => openGame(folder, parse));
  const times = await inTurn(ROUNDS, async (round) => {
    const reworded = String(files[CHANGED]).replace('is number', `is, in round ${round}, number`);
    await folder.write(CHANGED, new TextEncoder().encode(reworded));
    const [time, update] = await timed(() => updateProject(folder, parse, project));
    if (update.report.changes?.news.length !== 1) throw new Error('The reworded line did not come in.');
    project = update.project;
    return time;
  });
  const writes = await inTurn(ROUNDS, async () => {
    const [time, written] = await timed(() => writeOneChange(folder, parse, project));
    project = written;
    return time;
  });
  return [
    rowOf('Opening it from memory', [opening], 'ms'),
    rowOf('Reading it again after one line has changed', [median(times)], 'ms'),
    rowOf('Reading again, over opening', [median(times) / opening], '×', { most: 0.2 }),
    rowOf('Writing one reworded line', [median(writes)], 'ms'),
    rowOf('Writing, over opening', [median(writes) / opening], '×', { most: 0.2 }),
  ];
}

export async function benchReadGame(): Promise<Row[]> {
  return [...commandRows(), ...(await againRows())];
}
