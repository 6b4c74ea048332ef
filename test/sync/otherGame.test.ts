import { expect, test } from 'vitest';
import { office } from './team';

test('a project that meets another game says so, but not one whose game has only a new name', async () => {
  const here = office();
  await here.open('ann');
  const { name } = here.project('ann').game;
  here.replace('ann.json', `"${name}"`, '"Moon base"');
  expect((await here.write('ann')).stderr).not.toContain('right folder');

  here.put(
    'ben.json',
    here
      .text('ann.json')
      .replace(/pier/gi, 'Moon')
      .replace(/"marks": \[.*?\]/g, '"marks": []'),
  );
  for (const { stderr } of [await here.write('ben'), await here.read('ben')])
    expect(stderr).toContain(`This project is of “Moon base”, and the folder holds “${name}”`);
});
