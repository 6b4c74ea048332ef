import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { LINES_PATH } from '../src/formats/linesJson';
import { writeProjectFile } from '../src/formats/projectFile';
import { voiceScript } from '../src/formats/voice/script';
import { wav } from '../test/support/audio';
import { projectSettings } from '../test/support/godot';
import { reopen, withBrowser, withProject } from './browser';
import { generateProject } from './generate';
import { benchGodot } from './godot';
import { CLI, projectFile, scratchPath } from './inputs';
import { inTurn, median, type Row, rowOf, runProcess, shown } from './measure';

const RECORDINGS = 10_000;
const TURNS = 5;
/** For memory, which is compared between short takes and takes a hundred times as long. */
const FEW_RECORDINGS = 500;
const [SHORT_SECONDS, LONG_SECONDS] = [0.25, 25];

/** A project of `count` lines with a take for each, and a game that it has been written into. */
function voicedGame(count: number, seconds: number) {
  const folder = scratchPath(`voice-${count}-${seconds}`);
  const [takes, project, game] = ['takes', 'bench.linepool.json', 'game'].map((name) =>
    join(folder, name),
  ) as [string, string, string];
  for (const each of [takes, game]) mkdirSync(each, { recursive: true });
  const generated = generateProject(count);
  writeFileSync(project, writeProjectFile(generated));
  writeFileSync(join(game, 'project.godot'), projectSettings([]));
  const names = [...voiceScript(generated).parts.values()]
    .flat()
    .slice(0, count)
    .map(({ clip }) => clip.name);
  const sound = wav(seconds);
  for (const [index, name] of names.entries()) {
    sound.writeUInt32LE(index, sound.length - 4);
    writeFileSync(join(takes, `${name}.wav`), sound);
  }
  const takeIn = (source: string) => runProcess([CLI, 'import', source, '--into', project, '-o', project]);
  const write = (...flags: string[]) =>
    runProcess([CLI, 'export', project, '-f', 'godot', '-o', game, ...flags]);
  return { folder, project, game, names, takeIn, write, intake: takeIn(takes), firstWrite: write() };
}

const ratioRow = (work: string, [none = 0, many = 0]: readonly number[], unit: string, most: number): Row =>
  rowOf(`${work} (${shown(many, unit)} against ${shown(none, unit)})`, [many / none], '×', { most });

function memoryRows(): Row[] {
  const runs = [SHORT_SECONDS, LONG_SECONDS].map((seconds) => voicedGame(FEW_RECORDINGS, seconds));
  const size = shown((FEW_RECORDINGS * wav(LONG_SECONDS).length) / 1e6, 'MB');
  return [
    ratioRow(
      `Memory to import ${size} of audio, over a hundredth of it`,
      runs.map(({ intake }) => intake.megabytes),
      'MB',
      1.5,
    ),
    ratioRow(
      'Memory to write it into a game, likewise',
      runs.map(({ firstWrite }) => firstWrite.megabytes),
      'MB',
      1.5,
    ),
  ];
}

/** Opens a zip of a project with its takes, and waits until the browser has stored them all. */
async function openZip(page: Page, zip: string): Promise<void> {
  const showView = (name: string): Promise<void> =>
    page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name, exact: true }).click();
  await showView('Voice');
  await page.getByRole('button', { name: 'Add recordings' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: 'Files or a zip' }).click(),
  ]);
  await chooser.setFiles(zip);
  await page.getByRole('button', { name: /^Project: \d+ lines/ }).waitFor();
  await showView('Voice');
  await page.getByText('The audio is kept only in this browser').waitFor({ timeout: 600_000 });
  await showView('Write');
  await page.locator('.save-status', { hasText: /^Saved/ }).waitFor();
  await page.waitForTimeout(3000);
}

/** The two projects take turns, so that a slow spell of the machine falls on both. */
function reopeningRows(zip: string): Promise<Row[]> {
  const plainFile = readFileSync(projectFile(RECORDINGS), 'utf8');
  return withBrowser((browser, url) =>
    withProject(browser, url, plainFile, (plain) =>
      withProject(browser, url, undefined, async (voiced) => {
        await openZip(voiced, zip);
        const turns = await inTurn(Array.from({ length: TURNS }), () => inTurn([plain, voiced], reopen));
        const times = [0, 1].map((side) => median(turns.map((turn) => turn[side] ?? 0)));
        return [ratioRow('Reopening the project, over having none', times, 'ms', 1.2)];
      }),
    ),
  );
}

export async function benchVoice(): Promise<Row[]> {
  const { folder, project, game, names, takeIn, write, intake, firstWrite } = voicedGame(RECORDINGS, 0.01);
  const retake = join(folder, `${names[0]}_take2.wav`);
  writeFileSync(retake, wav(1));
  takeIn(retake);
  const copied = write('--dry-run').stdout.match(/^Binary files/gm)?.length ?? 0;
  const secondWrite = write();

  const zip = join(folder, 'bench.zip');
  runProcess([CLI, 'import', project, '-o', zip]);
  const reopening = await reopeningRows(zip);
  const lines = readFileSync(join(game, LINES_PATH), 'utf8');
  const starts = await inTurn([undefined, join(game, 'linepool/voice')], (voice) => benchGodot(lines, voice));
  return [
    ...reopening,
    ratioRow(
      'The addon’s start-up, over having none',
      starts.map((each) => each.startMilliseconds),
      'ms',
      1.2,
    ),
    rowOf('One pick with its recording', [starts[1]?.pickMicroseconds ?? 0], 'µs'),
    rowOf('Importing them all', [intake.milliseconds], 'ms'),
    rowOf('The first write, which copies them all', [firstWrite.milliseconds], 'ms'),
    rowOf('A write after one new take', [secondWrite.milliseconds], 'ms'),
    rowOf('Audio files that it copies', [copied], '', { most: 1 }),
    ...memoryRows(),
  ];
}
