import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { build } from 'vite';
import { readProjectFile } from '../../src/formats/projectFile';
import { anyEdit, applyEdit, harbour, linesOf, plain } from '../../test/storage/projects';
import '../../test/support/seed';
import { expect, test } from '../support/app';
import { outside } from './support';

const RUNS = Number(process.env.LINEPOOL_MODEL_RUNS ?? 12);
let outDir: string;

test.beforeAll(async () => {
  outDir = mkdtempSync(join(tmpdir(), 'linepool-bare-'));
  await build({
    configFile: false,
    root: 'e2e/storage/bare',
    base: './',
    logLevel: 'error',
    build: { outDir },
  });
});
test.afterAll(() => rmSync(outDir, { recursive: true }));
test.beforeEach(async ({ context }) => {
  test.slow();
  await context.route('**/bare/**', (route) =>
    route.fulfill({ path: join(outDir, new URL(route.request().url()).pathname.replace('/bare/', '')) }),
  );
});

const act = async (page, ...inputs) => JSON.parse(await page.evaluate((all) => window.act(...all), inputs));

const anyStep = fc.oneof(
  { weight: 5, arbitrary: anyEdit },
  { weight: 3, arbitrary: fc.constantFrom('undo', 'undo', 'redo') },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      'reload',
      'reload',
      'save',
      'startSaving',
      'link',
      'visitAnother',
      'throughFile',
    ),
  },
);

test('random edits, undos, saves and reloads leave what a list of versions says', async ({ page }) => {
  await page.goto('./bare/index.html');
  let run = 0;
  const property = fc.asyncProperty(fc.array(anyStep, { minLength: 20, maxLength: 30 }), async (steps) => {
    const name = `Run ${run++}`;
    let versions = [{ ...harbour(), name }];
    let at = 0;
    let linked = false;
    let filed = false;
    await act(page, 'begin', name);
    for (const [index, step] of [...steps, 'reload', 'save'].entries()) {
      if (step === 'link' && filed) continue;
      if (step === 'reload') await page.reload();
      const seen = await (typeof step === 'string' ? act(page, step) : act(page, 'edit', step, `m${index}`));

      const edited = typeof step === 'string' ? versions[at] : applyEdit(versions[at], step, `m${index}`);
      if (edited !== versions[at]) versions = [...versions.slice(0, ++at), edited];
      if (step === 'undo') at = Math.max(at - 1, 0);
      if (step === 'redo') at = Math.min(at + 1, versions.length - 1);
      if (['reload', 'visitAnother', 'throughFile'].includes(step)) [versions, at] = [[versions[at]], 0];
      if (step === 'link') [linked, filed] = [true, true];
      if (step === 'throughFile') linked = false;

      expect(seen).toEqual(plain(versions[at]));
      if (step === 'save' && linked)
        expect(plain(readProjectFile(await outside(page, `${name}.linepool.json`).read()))).toEqual(seen);
    }
  });
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});

test('two tabs that write at once, to one database and one file, end alike and with every new line', async ({
  context,
  page,
}) => {
  const tabs = [page, await context.newPage()];
  await page.goto('./bare/index.html');
  const anyTurn = fc.tuple(anyEdit, anyEdit, fc.constantFrom('look', 'startSaving', 'save'));
  let run = 0;
  const property = fc.asyncProperty(fc.array(anyTurn, { minLength: 6, maxLength: 10 }), async (turns) => {
    const name = `Run ${run++}`;
    await act(page, 'begin', name);
    await act(page, 'link');
    await tabs[1].goto(`./bare/index.html?${run}`);
    await act(tabs[1], 'look');
    const added = [];
    for (const [index, turn] of turns.entries()) {
      await Promise.all(
        tabs.map(async (tab, side) => {
          const kind = ['move', 'mode', 'rename'].includes(turn[side].kind) ? turn[side].kind : 'add';
          const mark = `t${side}n${index}`;
          if (kind === 'add') added.push(mark);
          await act(tab, 'edit', { ...turn[side], kind }, mark);
          await act(tab, turn[2]);
        }),
      );
    }
    for (const tab of [...tabs, ...tabs]) await act(tab, 'save');
    const inFile = readProjectFile(await outside(page, `${name}.linepool.json`).read(), (repair) => {
      throw new Error(repair);
    });
    for (const tab of tabs) expect(await act(tab, 'look')).toEqual(plain(inFile));
    expect(linesOf(inFile).map(({ id }) => id)).toEqual(expect.arrayContaining(added));
  });
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});
