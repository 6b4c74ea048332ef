import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createProgram } from '../../src/cli/program';
import { desk } from './support';

const page = (name) => readFileSync(`docs/reference/${name}.md`, 'utf8');
const blocksOf = (text, kind) =>
  [...text.matchAll(new RegExp(`\`\`\`${kind}\\n(.*?)\\n\`\`\``, 'gs'))].map(([, block]) => block);

it('the manual names every flag of every command, and no other', () => {
  const flags = createProgram('').commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(new Set(page('command-line').match(/--[a-z][a-z-]+/g))).toEqual(
    new Set([...flags, '--help', '--version']),
  );
});

it('the commands in the manual run', () => {
  const { run } = desk();
  const [first, ...rest] = blocksOf(page('command-line'), 'sh').join('\n').split('\n');
  for (const typed of [first, ...blocksOf(page('sheets'), 'sh')[0].split('\n'), ...rest])
    expect(run(typed.replace('linepool ', '')).code, typed).toBe(0);
});

it('the sheets in the manual are read with nothing left over', () => {
  const results = blocksOf(page('sheets'), 'csv').map(
    (input) => desk().run('import - --dry-run', { input }).stderr,
  );
  expect(results).toEqual([
    '3 lines in 2 pools.\nNothing was written.\n',
    '4 lines in 4 pools.\nNothing was written.\n',
  ]);
});
