// Prints the tables of docs/reference/benchmarks.md. To run only some parts: npm run bench -- check picks
import { cpus } from 'node:os';
import { run } from '../scripts/programs';
import { writeLinesJson } from '../src/formats/linesJson/write';
import { benchBrowser } from './browser';
import { benchCheck } from './check';
import { benchFormats } from './formats';
import { generateProject } from './generate';
import { benchGodot } from './godot';
import { benchImportInPage } from './importInPage';
import { inTurn, linearRow, type Row, rowOf, SIZES } from './measure';
import { benchOpenGame } from './openGame';
import { benchPage } from './page';
import { benchPicks } from './picks';
import { benchReadGame } from './readGame';
import { benchVoice } from './voice';

async function godotRows(): Promise<Row[]> {
  const times = await inTurn(SIZES, (size) => benchGodot(writeLinesJson(generateProject(size))));
  const of = (field: keyof (typeof times)[number]): number[] => times.map((each) => each[field]);
  return [
    linearRow('The addon’s start-up', of('startMilliseconds'), 'ms'),
    rowOf('Godot parsing the same JSON', of('parseMilliseconds'), 'ms'),
    rowOf('Start-up over parsing', of('startRatio'), '×', { most: 1.5 }),
    rowOf('Godot compiling the addon’s scripts', of('compileMilliseconds'), 'ms'),
    rowOf('One pick, of a 60 Hz frame', of('pickPercentOfFrame'), '%', { most: 1 }),
    rowOf('One pick, 95th percentile', of('slowPickMicroseconds'), 'µs'),
    rowOf('A pool’s first pick, which also reads it', of('firstPickMicroseconds'), 'µs'),
  ];
}

async function gameRows(): Promise<Row[]> {
  const time = await benchOpenGame();
  if (!time) return [{ work: 'Not run: LINEPOOL_GAMES names no folder of games', values: [] }];
  return [
    rowOf(`Opening \`${time.game}\`, with ${time.objects} objects`, [time.milliseconds], 'ms', {
      most: time.target,
    }),
  ];
}

const PARTS: Readonly<Record<string, () => Row[] | Promise<Row[]>>> = {
  game: gameRows,
  largeGame: benchReadGame,
  check: benchCheck,
  picks: benchPicks,
  formats: benchFormats,
  browser: benchBrowser,
  page: benchPage,
  import: benchImportInPage,
  godot: godotRows,
  voice: benchVoice,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) throw new Error(`“${unknown}” is not one of ${Object.keys(PARTS).join(', ')}.`);
if (!run('npm', ['run', '--silent', 'build'])) process.exit(1);

console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  console.error(`\nMeasuring ${name}…`);
  const rows = (await PARTS[name]?.()) ?? [];
  const heads = /game$/i.test(name)
    ? ['Time']
    : name === 'voice'
      ? ['10,000 recordings']
      : SIZES.map((size) => `${size.toLocaleString('en')} lines`);
  const lines = rows.map(({ work, values, target = '', holds }) => [
    work,
    ...values,
    holds === false ? `${target}: **missed**` : target,
  ]);
  for (const cells of [['Work', ...heads, 'Target'], ['---', ...heads.map(() => '--:'), '---'], ...lines])
    console.log(`| ${cells.join(' | ')} |`);
}
