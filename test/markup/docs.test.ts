import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sampleProject } from '../../src/app/keep/sample';
import { blocksOf } from '../../src/app/write/editor/rows';
import { formatCue } from '../../src/markup/writeCue';
import { checkProject } from '../../src/project/check';
import { SEVERITIES } from '../../src/project/check/problem';
import { changePool } from '../../src/project/edits/pools';
import { linesWithDerivedIds } from '../../src/project/lines/lineIds';
import { MANUAL } from '../support/manual';
import { CRATE, sessionOf } from '../support/projects';

const examples = MANUAL.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/```linepool (\w+)\n(.*?)\n```(?:\s*```heard\n(.*?)\n```)?/gs)].map(
    ([, mode, text, heard]) => ({ page, mode, text, heard }),
  ),
);
const reference = readFileSync('docs/reference/markup.md', 'utf8').replace(/ +\|/g, ' |');

const sampleWith = (mode, texts) =>
  changePool(CRATE, { mode, lines: linesWithDerivedIds(CRATE, texts) })(sampleProject());

it.each(examples)(
  'example %# in $page has no problems, and says what the page shows',
  ({ mode, text, heard }) => {
    const project = sampleWith(
      mode,
      blocksOf(text).map((block) => block.text),
    );
    expect(checkProject(project)).toEqual([]);
    const session = sessionOf(project, 1);
    const clicks = heard?.split('\n') ?? [];
    const said = clicks.map(() =>
      session
        .click(CRATE)
        .said.map((each) => (formatCue(each) + each.text).trim())
        .join(' / '),
    );
    expect(said).toEqual(clicks);
  },
);

it('every form in the table is played as a form', () => {
  const table = reference.slice(reference.indexOf('| Write | Gives')).split('\n\n')[0];
  const forms = [...table.matchAll(/^\| `(.+?)` \|/gm)].map(([, form]) => form.replaceAll('\\|', '|'));
  expect(forms).toHaveLength(11);
  for (const form of forms) {
    const project = sampleWith('next', [`Say ${form}`]);
    expect(checkProject(project)).toEqual([]);
    expect(sessionOf(project).click(CRATE).said[0].text).not.toMatch(/[{}]/);
  }
});

it('the table of problems has every code, with its severity', () => {
  const rows = [...reference.matchAll(/^\| (`.+`) \| (error|warning) \|/gm)];
  const listed = rows.flatMap(([, codes, severity]) =>
    codes
      .replaceAll('`', '')
      .split(', ')
      .map((code) => [code, severity]),
  );
  expect(Object.fromEntries(listed)).toEqual(SEVERITIES);
});
