import { execFileSync } from 'node:child_process';
import { cpSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, QUIET_FLAGS } from '../scripts/findBrowser';
import { MIN_REMEMBERED } from '../src/storage/folderMemory';
import { CRATE_SCRIPT, func, prop, say, smallGame, writeFiles } from '../test/support/smallGame';
import { expect, test } from './support/app';
import { confirm, dropFolder } from './support/game';
import { Scene } from './support/scene';

// The headless shell has nobody to ask for leave to write into a folder, and gives it with this flag.
test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: [...QUIET_FLAGS, '--enable-experimental-web-platform-features'],
  },
});

const MISSED = 'has changes that Linepool did not see';
const GAME = smallGame({
  crate: prop(func('_on_click', 'if Globals.lamp_lit:', `\t${say('It says rum.')}`, say('Too dark.'))),
});

/** Opens a game in git on the real disk, with so many folders that it is read from memory. */
async function openLargeGame(app) {
  const directory = test.info().outputPath('harbour');
  const at = (path) => join(directory, path);
  const git = (...words) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...words], {
      cwd: directory,
    });
  writeFiles(directory, GAME);
  for (let index = 0; index < MIN_REMEMBERED; index++) mkdirSync(at(`art/${index}`), { recursive: true });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start');
  // A system reports nothing of what is written through a second name for a file.
  const unwatched = test.info().outputPath('crate.gd');
  linkSync(at(CRATE_SCRIPT), unwatched);
  await app.open();
  await dropFolder(app.page, directory);
  await confirm(app, 'Open the game');
  const reword = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  return { at, git, unwatched, reword };
}

const needsLeaveToWrite = () =>
  test.skip(!/headless.shell/.test(findChromium() ?? ''), 'A full browser asks a person before it writes.');

async function readAgain(app, expected) {
  await app.menu('Game', 'Read the game again');
  await expect(app.dialog).toContainText(expected);
  await confirm(app, 'Update the project');
}

/** Long enough for the browser's reports to arrive, and to be trusted. */
const settle = (app) => app.page.waitForTimeout(2500);

test('a large game is followed through saves, git, and folders that come, move and go', async ({ app }) => {
  const { at, git, reword } = await openLargeGame(app);
  const changes = [
    ['Much too dark.', () => reword(at(CRATE_SCRIPT), 'Too dark.', 'Much too dark.')],
    [
      'Saved through a spare file.',
      () => {
        writeFileSync(at('spare'), GAME[CRATE_SCRIPT].replace('Too dark.', 'Saved through a spare file.'));
        renameSync(at('spare'), at(CRATE_SCRIPT));
      },
    ],
    ['Too dark.', () => git('checkout', '.')],
    [
      'A hint.',
      () => writeFiles(at('hints/deep'), { 'hint.gd': `extends Node\n${func('tell', say('A hint.'))}` }),
    ],
    [
      'A better hint.',
      () => {
        renameSync(at('hints'), at('help'));
        reword(at('help/deep/hint.gd'), 'A hint.', 'A better hint.');
      },
    ],
    ['A better hint.', () => rmSync(at('help'), { recursive: true })],
    [
      'From a new copy.',
      () => {
        renameSync(at(''), at('../old'));
        cpSync(at('../old'), at(''), { recursive: true });
        reword(at(CRATE_SCRIPT), 'Too dark.', 'From a new copy.');
      },
    ],
  ];
  for (const [expected, change] of changes) {
    change();
    await settle(app);
    await readAgain(app, expected);
  }
});

test('a change that the browser does not report is found, and then the folder is no longer taken on trust', async ({
  app,
}) => {
  const { at, unwatched, reword } = await openLargeGame(app);
  reword(at(CRATE_SCRIPT), 'It says rum.', 'It says gin.');
  await settle(app);
  await readAgain(app, 'It says gin.');
  await settle(app);

  reword(unwatched, 'Too dark.', 'Pitch dark.');
  await app.menu('Game', 'Read the game again');
  await expect(app.button('Update the project')).toBeVisible();
  await confirm(app, 'Cancel');
  await expect(app.messages).toContainText(`The folder harbour ${MISSED}`);
  await app.button('Read again', app.messages).click();
  await expect(app.dialog).toContainText('Pitch dark.');
  await confirm(app, 'Update the project');

  reword(unwatched, 'Pitch dark.', 'Dark as tar.');
  await readAgain(app, 'Dark as tar.');
});

test('a write keeps a change that the browser does not report, in the very file that it changes', async ({
  app,
  page,
}) => {
  needsLeaveToWrite();
  const { at, unwatched, reword } = await openLargeGame(app);
  await app.choose('Pier');
  await new Scene(app).goTo('Too dark.');
  await page.keyboard.type(' Far too dark.');
  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('Far too dark.');
  await app.button('Cancel').click();

  reword(unwatched, 'It says rum.', 'It says gin.');
  await app.button('Write to game').click();
  await app.button('Write 1 file').click();
  await expect(app.dialog).toContainText(`${CRATE_SCRIPT} has changed since it was read`);
  await expect(app.dialog).toContainText('Kept from the game');
  await confirm(app, 'Write 1 file');
  expect(readFileSync(at(CRATE_SCRIPT), 'utf8')).toBe(
    GAME[CRATE_SCRIPT].replace('rum', 'gin').replace('Too dark.', 'Too dark. Far too dark.'),
  );
});

test('Linepool’s own write and revert pass for nobody else’s changes', async ({ app }) => {
  needsLeaveToWrite();
  const { at, git } = await openLargeGame(app);
  await app.select('Sea', /^Click/);
  await app.write('Wet.', 'Salty.');
  await app.button('Write to game').click();
  await confirm(app, /^Write \d+ files/);
  expect(readFileSync(at('linepool/lines.json'), 'utf8')).toContain('Salty.');
  await settle(app);
  await app.menu('Game', 'Revert the last write');
  await confirm(app, /^Revert \d+ files/);
  expect(String(git('status', '--porcelain'))).toBe('');
  await settle(app);
  await settle(app);
  expect(await app.messages.textContent()).not.toContain(MISSED);
});

// Chromium on Linux loses reports from the folders beside one that comes or goes.
test('a checkout that changes folders and scripts at once is read whole', async ({ app }) => {
  const { at, git } = await openLargeGame(app);
  for (const branch of ['first', 'second']) {
    git('checkout', '-qb', branch);
    rmSync(at('hints/-first'), { recursive: true, force: true });
    const files = { [`-${branch}/note`]: branch };
    for (let index = 0; index < 10; index++) {
      files[`${index}/hint${index}.gd`] =
        `extends Node\n${func('tell', say(`Hint ${index}, ${branch} draft.`))}`;
      files[`${index}/note`] = '';
    }
    writeFiles(at('hints'), files);
    git('add', '.');
    git('commit', '-qm', branch);
  }
  await settle(app);
  await settle(app);
  await readAgain(app, 'From the game 10 lines added');
  git('checkout', '-q', 'first');
  await settle(app);
  await readAgain(app, 'From the game 10 lines reworded');
});
