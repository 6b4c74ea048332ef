import type { Page } from '@playwright/test';
import { exportProject } from '../src/formats/exportProject';
import { longestTask, withBrowser, withProject } from './browser';
import { generateProject } from './generate';
import { inTurn, type Row, rowOf, SIZES } from './measure';

const PATIENCE = { timeout: 300_000 };
/** Long enough for checking and spelling to get through the new lines. */
const SETTLING_MILLISECONDS = 8000;

/** Drops a sheet of `size` lines on the app, and waits for its preview. */
export async function previewSheet(page: Page, size: number): Promise<void> {
  const { content } = await exportProject(generateProject(size), 'csv', {});
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'bench.csv'));
    return transfer;
  }, String(content));
  await page.waitForTimeout(500);
  await longestTask(page);
  await page.locator('body').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('dialog').getByRole('status').getByText('lines added').waitFor(PATIENCE);
  await page.waitForTimeout(500);
}

export async function applyImport(page: Page): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('dialog').waitFor({ ...PATIENCE, state: 'hidden' });
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  await page.locator('.save-status', { hasText: /^Saved/ }).waitFor(PATIENCE);
}

/** The longest task while a sheet is imported into the sample. 0 means that none passed 50 ms. */
export function benchImportInPage(): Promise<Row[]> {
  return withBrowser(async (browser, url) => {
    const runs = await inTurn(SIZES, (size) =>
      withProject(browser, url, undefined, async (page) => {
        await previewSheet(page, size);
        const previewing = await longestTask(page);
        await applyImport(page);
        return { Previewing: previewing, Applying: await longestTask(page) };
      }),
    );
    return (['Previewing', 'Applying'] as const).map((step) =>
      rowOf(
        `${step} an import in the page: longest task`,
        runs.map((run) => run[step]),
        'ms',
        { most: 100 },
      ),
    );
  });
}
