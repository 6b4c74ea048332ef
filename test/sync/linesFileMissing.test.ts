import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { add, reword } from '../godot/editing';
import { CLICK, LINES, office } from './team';

test('scripts that were committed without lines.json cost a teammate no line', async () => {
  const here = office();
  await here.open('ann');
  here.copy('ann', 'ben');
  here.edit('ann', add('A crate.', 'A box.'), reword('It glows.', 'It {glows|shines}.'));
  await here.write('ann');
  for (const name of [LINES, 'game/.linepool']) rmSync(here.path(name), { recursive: true });

  here.copy('ben', 'reader');
  expect((await here.read('reader')).stderr).not.toContain('removed');
  for (const text of ['A crate.', 'It glows.']) expect(here.text('reader.json')).toContain(text);

  const { stderr } = await here.write('ben');
  expect(stderr).not.toContain('removed');
  expect(stderr).toContain('which has no lines yet');
  expect(here.written(CLICK)).toEqual(['A crate.']);
});
