import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../support/cli';
import { frozen } from '../support/frozen';

const cwd = scratchFolder({
  'game.linepool.json': frozen('project-2.linepool.json'),
  'pools.json': frozen('lines-1.json'),
});
const notesOf = (...words) => runCli(['export', ...words], { cwd }).stderr;

test.each([
  ['json', 'out.json'],
  ['godot', 'out.zip'],
])('--format %s says that it leaves out the game’s own lines, where there are any', (format, file) => {
  expect(notesOf('game.linepool.json', '-f', format, '-o', file)).toMatch(
    /Left out.* \d+ lines in the game’s own scripts.*write to the game’s folder/,
  );
  expect(notesOf('pools.json', '-f', format, '-o', file)).not.toContain('Left out');
});
