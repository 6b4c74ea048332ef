import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/findBrowser';
import { CLI, projectFile } from './inputs';
import { inTurn, median, percentile, type Row, rowOf, SIZES, shown } from './measure';

interface FirstUse {
  readonly first: number;
  readonly task: number;
}

const SENTENCE = ' the tide is out and the gull is cross again today';
const SENTENCES = 8;
const RELOADS = 5;
/** Long enough for checking and saving to start, and to be caught under way by the next keys. */
const PAUSES = [300, 520, 1100];

/** `file` is the text of a project file. Without one, the sample stays open. */
export async function withProject<Result>(
  browser: Browser,
  url: string,
  file: string | undefined,
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  await context.addInitScript({ path: 'bench/probe.js' });
  const page = await context.newPage();
  await page.goto(url);
  await page.evaluate(() => probe.ready);
  if (file !== undefined) {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'bench.linepool.json'));
      return transfer;
    }, file);
    await page.locator('body').dispatchEvent('drop', { dataTransfer });
    await page.getByRole('button', { name: /^Project: \d+ lines/ }).waitFor();
  }
  await page.locator('.save-status', { hasText: /^Saved/ }).waitFor();
  await page.waitForTimeout(3000);
  try {
    return await work(page);
  } finally {
    await context.close();
  }
}

/** The longest task since the last call, or 0 when none passed 50 ms. */
export const longestTask = (page: Page): Promise<number> =>
  page.evaluate(() => Math.max(0, ...probe.longTasks.splice(0)));

export async function reopen(page: Page): Promise<number> {
  const times = await inTurn(Array.from({ length: RELOADS }), async () => {
    await page.reload();
    const time = await page.evaluate(() => probe.ready);
    await page.waitForTimeout(1500);
    return time;
  });
  return median(times);
}

async function type(page: Page): ReturnType<typeof typeSentences> {
  await page.locator('.view-lines').click();
  return typeSentences(page);
}

/** At the end of the field that has the focus. */
export async function typeSentences(page: Page): Promise<{ slowKey: number; task: number }> {
  await page.keyboard.press('ControlOrMeta+End');
  // The first keys load the code of suggestions, at any size.
  await page.keyboard.type(' and', { delay: 100 });
  await page.waitForTimeout(1500);
  await longestTask(page);
  await page.evaluate(() => probe.keys.splice(0));
  for (let count = 0; count < SENTENCES; count++) {
    await page.keyboard.type(`\nIt${SENTENCE} ${count}.`, { delay: 70 });
    await page.waitForTimeout(PAUSES[count % PAUSES.length] ?? 0);
  }
  return { slowKey: percentile(await page.evaluate(() => probe.keys), 0.95), task: await longestTask(page) };
}

/** From the last key or click of `act` to the first frame that shows its result. */
async function firstResult(
  page: Page,
  act: () => Promise<void>,
  selector: string,
  text = '',
): Promise<FirstUse> {
  await page.waitForTimeout(1000);
  await longestTask(page);
  const painted = await page.evaluateHandle(
    (wanted) => ({ time: probe.painted(wanted.selector, wanted.text) }),
    { selector, text },
  );
  await act();
  const first = await painted.evaluate(async ({ time }) => (await time) - probe.acted);
  await page.waitForTimeout(2500);
  return { first, task: await longestTask(page) };
}

/** Reloads first, so that each view is met for the first time. */
async function browse(page: Page, size: number): Promise<Record<string, FirstUse>> {
  await page.reload();
  await page.evaluate(() => probe.ready);
  await page.waitForTimeout(3000);
  const last = `Thing${size / 20 - 1}`;
  const filter = page.getByRole('searchbox', { name: 'Filter' });
  const outline = await firstResult(page, () => filter.fill(last), '.tree-row', last);
  await filter.fill('');
  await page.keyboard.press('ControlOrMeta+Shift+F');
  const find = page.getByRole('dialog').getByLabel('Find', { exact: true });
  await find.waitFor();
  const search = await firstResult(page, () => page.keyboard.press('e'), '.hit');
  await page.keyboard.press('Escape');
  const coverage = await firstResult(
    page,
    () => page.getByRole('button', { name: 'Coverage', exact: true }).click(),
    '.grid-row',
  );
  return { 'Outline filter': outline, 'Search for `e`': search, Coverage: coverage };
}

/** Every script that the page has fetched when the stage first shows, with the editor's held back. */
async function firstScreenKilobytes(browser: Browser, url: string): Promise<number> {
  const page = await (await browser.newContext({ serviceWorkers: 'block' })).newPage();
  const scripts = new Set<string>();
  await page.exposeFunction('shown', (urls: string[]) => urls.forEach(scripts.add, scripts));
  await page.addInitScript(`new MutationObserver((_, observer) => {
    if (!document.querySelector('.room .thing')) return;
    observer.disconnect();
    shown(performance.getEntriesByType('resource').map(({ name }) => name).filter((name) => name.endsWith('.js')));
  }).observe(document, { childList: true, subtree: true })`);
  await page.route('**/PoolEditor-*.js', () => {});
  await page.goto(url);
  await page.locator('.room').getByRole('button', { name: 'Crate' }).click();
  await page.locator('.bubble').waitFor();
  await page.context().close();
  return (
    [...scripts].reduce(
      (sum, script) => sum + gzipSync(readFileSync(`dist/app${new URL(script).pathname}`)).length,
      0,
    ) / 1000
  );
}

export const taskRow = (work: string, tasks: readonly number[]): Row => ({
  work: `${work}: tasks over 50 ms`,
  values: tasks.map((task) => (task === 0 ? 'none' : shown(task, 'ms'))),
  target: 'none',
  holds: tasks.every((task) => task === 0),
});

function viewRows(name: string, usesBySize: readonly (readonly FirstUse[])[]): Row[] {
  const times = usesBySize.map((uses) => uses.map(({ first }) => first));
  return [
    rowOf(`${name}: first results`, times.map(median), 'ms', { most: 100 }),
    rowOf(
      `${name}: first results, at worst`,
      times.map((each) => Math.max(...each)),
      'ms',
    ),
    taskRow(
      name,
      usesBySize.map((uses) => Math.max(...uses.map(({ task }) => task))),
    ),
  ];
}

export async function withBrowser<Result>(
  work: (browser: Browser, url: string) => Promise<Result>,
  command = CLI,
): Promise<Result> {
  const server = spawn(process.execPath, [command, '--port', '0']);
  const url = String(await once(server.stdout, 'data')).trim();
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  try {
    return await work(browser, url);
  } finally {
    await browser.close();
    server.kill();
  }
}

const fileOf = (size: number): string => readFileSync(projectFile(size), 'utf8');

export function benchBrowser(): Promise<Row[]> {
  return withBrowser(async (browser, url) => {
    const script = await firstScreenKilobytes(browser, url);
    const sample = await withProject(browser, url, undefined, reopen);
    const small = await withProject(browser, url, fileOf(100), (page) => reopen(page).then(() => type(page)));
    const runs = await inTurn(SIZES, (size) =>
      withProject(browser, url, fileOf(size), async (page) => ({
        opening: await reopen(page),
        typing: await type(page),
        visits: await inTurn(Array.from({ length: RELOADS }), () => browse(page, size)),
      })),
    );
    return [
      rowOf(
        `Keystroke to paint, 95th percentile (${shown(small.slowKey, 'ms')} at 100 lines)`,
        runs.map(({ typing }) => typing.slowKey),
        'ms',
        { most: small.slowKey * 1.2 },
      ),
      taskRow(
        'Typing',
        runs.map(({ typing }) => typing.task),
      ),
      rowOf(
        `Reopening, until it takes typing (${shown(sample, 'ms')} for the sample)`,
        runs.map(({ opening }) => opening),
        'ms',
        { most: sample + 1000 },
      ),
      ...Object.keys(runs[0]?.visits[0] ?? {}).flatMap((name) =>
        viewRows(
          name,
          runs.map(({ visits }) => visits.flatMap((views) => views[name] ?? [])),
        ),
      ),
      rowOf('Script before the first screen is usable, gzipped', [script, script], 'kB', { most: 200 }),
    ];
  });
}
