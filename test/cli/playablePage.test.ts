import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { unpackContent } from '../../src/formats/playable/content';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { Playthrough } from '../../src/playback/script/playthrough';
import { saidIn } from '../../src/playback/script/steps';
import { libraryOf } from '../../src/project/library';
import { runCli, scratchFolder } from '../support/cli';
import { logicGame } from '../support/logicGame';
import { CRATE, projectOf } from '../support/projects';
import { writeFiles } from '../support/smallGame';

const GAMES = process.env.LINEPOOL_GAMES;
const FILE_PATH = /[\w/-]+\.(gd|tscn|tres|png)\b/g;

function pageOf(args, options) {
  const { code, stdout, stderr } = runCli(['export', ...args, '--format', 'html'], options);
  expect(code, stderr).toBe(0);
  const partOf = (id) => new RegExp(`id="linepool-${id}">([^<]*)<`).exec(stdout)[1];
  return {
    ...unpackContent(partOf('content')),
    ...JSON.parse(partOf('files')),
    data: gunzipSync(Buffer.from(partOf('content'), 'base64')) + partOf('files'),
    bytes: Buffer.byteLength(stdout),
    stderr,
  };
}

/** What every verb of every object says, twice over, in one playthrough. */
function playAll(project, addresses) {
  const playthrough = new Playthrough(libraryOf(project), 7);
  return [...addresses, ...addresses].map((address) => {
    const { before, happenings, waiting } = playthrough.take({ kind: 'click', address });
    return [saidIn([...before, ...happenings]), waiting?.kind];
  });
}

function expectSameAsTheStage(game) {
  const project = readProjectFile(runCli(['import', game, '-o', '-']).stdout);
  const page = pageOf([game, '--without-art']);
  const addresses = [...project.objects].flatMap(([path, { origin }]) =>
    (origin?.handlers ?? []).map(({ verb }) => `${path}:${verb}`),
  );
  const heard = playAll(project, addresses);
  expect(heard.flatMap(([said]) => said)).not.toEqual([]);
  expect(playAll(page.project, addresses)).toEqual(heard);
  expect(page.data.match(FILE_PATH)).toBeNull();
  expect(page.pictures).toEqual([]);
  expect(page.bytes).toBeLessThan(500_000);
}

it('a game’s page says what the stage says, is small, and names no file', () => {
  expectSameAsTheStage(writeFiles(scratchFolder(), logicGame()));
});

it('notes and file paths go in only when asked', () => {
  const project = projectOf({ [CRATE]: { lines: ['A crate. #note The gull did it.'] } });
  const cwd = scratchFolder({ 'game.linepool.json': writeProjectFile(project) });
  expect(pageOf(['game.linepool.json', '--seed', '5'], { cwd })).toMatchObject({
    seed: 5,
    data: expect.not.stringContaining('gull did it'),
  });
  expect(pageOf(['game.linepool.json', '--with-notes'], { cwd }).data).toContain('gull did it');
  expect(pageOf([writeFiles(scratchFolder(), logicGame()), '--with-notes']).data).toContain('prop_crate.gd');
});

it('the art comes from the game, and a page that lacks it says how to get it', () => {
  const game = writeFiles(scratchFolder(), logicGame());
  const [inside, apart] = [game, scratchFolder()].map((folder) => join(folder, 'game.linepool.json'));
  for (const file of [inside, apart]) runCli(['import', game, '-o', file]);
  const { pictures, project } = pageOf([inside]);
  const [{ picture }] = project.objects.get('characters/Mara').look.sprites;
  expect(new Map(pictures).get(picture)).toMatch(/^data:image\/png;base64,iVBOR/);
  expect(pageOf([apart, '--game', game]).pictures).toEqual(pictures);
  expect(pageOf([apart]).stderr).toMatch(/pictures of the game could not be found.*\n.*--game/);
});

it('a remembered answer holds in the page, though its script’s path is hidden', () => {
  const project = readProjectFile(
    runCli(['import', writeFiles(scratchFolder(), logicGame()), '-o', '-']).stdout,
  );
  const click = (played) => new Playthrough(libraryOf(played), 1).take({ kind: 'click', address: CRATE });
  const answers = project.answers.with(click(project).waiting.id, true);
  const cwd = scratchFolder({ 'game.linepool.json': writeProjectFile({ ...project, answers }) });
  const { happenings } = click(pageOf(['game.linepool.json'], { cwd }).project);
  expect(saidIn(happenings).map(({ utterance }) => utterance.text)).toEqual(['No time.']);
});

describe.runIf(GAMES)('in public games', () => {
  const names = readdirSync(GAMES ?? '.').filter((name) => GAMES && existsSync(join(GAMES, name, '.git')));
  it.each(names)('the page of %s says what the stage says', (name) =>
    expectSameAsTheStage(join(GAMES, name)),
  );
});
