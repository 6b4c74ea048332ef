import type { Page } from '@playwright/test';
import { writeProjectFile } from '../src/formats/projectFile';
import { scriptAddress } from '../src/playback/address';
import type { Statement } from '../src/playback/script/tree';
import { linesWithDerivedIds } from '../src/project/lines/lineIds';
import type { Project } from '../src/project/project';
import { taskRow, typeSentences, withBrowser, withProject } from './browser';
import { generateProject } from './generate';
import { inTurn, type Row, rowOf, SIZES, shown } from './measure';

const PAGE_LINES = 2000;
const RUN_LINES = 10;
const [ROOM, SCRIPT, FUNCTION] = ['rooms/Long', 'long.gd', '_on_room_entered'];

/** A project with one more room, whose script is the hardest page: one cutscene, a condition to every ten lines. */
function withCutscene(project: Project, lineCount: number): Project {
  const address = scriptAddress(ROOM, FUNCTION);
  const texts = generateProject(lineCount)
    .pools.values()
    .flatMap(({ lines }) => lines.map(({ text }) => text));
  const lines = linesWithDerivedIds(address, texts);
  const body = Array.from({ length: lineCount / RUN_LINES }, (_, run): Statement => {
    const ids = lines.slice(run * RUN_LINES, (run + 1) * RUN_LINES).map(({ id }) => id);
    return {
      kind: 'branch',
      arms: [{ when: { kind: 'name', name: `Globals.flag_${run}` }, body: [{ kind: 'say', lines: ids }] }],
    };
  });
  return {
    ...project,
    game: { gui: 'SimpleClick', leftOut: [] },
    objects: project.objects.with(ROOM, { origin: { handlers: [], setup: { script: SCRIPT } } }),
    scripts: project.scripts.with(SCRIPT, { functions: [{ name: FUNCTION, body }] }),
    pools: project.pools.with(address, { mode: 'next', lines }),
  };
}

async function typeOnPage(page: Page): ReturnType<typeof typeSentences> {
  await page.getByRole('searchbox', { name: 'Filter' }).fill('Long');
  await page.getByRole('treeitem', { name: 'Long', exact: true }).click();
  await page.locator('.scene-line textarea').nth(3).click();
  return typeSentences(page);
}

export function benchPage(): Promise<Row[]> {
  return withBrowser(async (browser, url) => {
    const typing = (others: number, onPage: number): ReturnType<typeof typeSentences> =>
      withProject(browser, url, writeProjectFile(withCutscene(generateProject(others), onPage)), typeOnPage);
    const small = await typing(20, 80);
    const runs = await inTurn(SIZES, (size) => typing(size - PAGE_LINES, PAGE_LINES));
    return [
      rowOf(
        `A page of 2,000 lines: keystroke to paint, 95th percentile (${shown(small.slowKey, 'ms')} at 100 lines)`,
        runs.map(({ slowKey }) => slowKey),
        'ms',
        { most: small.slowKey * 1.2 },
      ),
      taskRow(
        'Typing on that page',
        runs.map(({ task }) => task),
      ),
    ];
  });
}
