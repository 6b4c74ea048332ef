import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { LIMITS } from '../../src/formats/limits';

const folder = mkdtempSync(join(tmpdir(), 'linepool-limits-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Reads a file in a process of its own, which tells the most memory that it ever held. */
function readAlone(text: string) {
  const path = join(folder, 'input.json');
  writeFileSync(path, text);
  const flags = ['--max-old-space-size=400', '--import', 'tsx'];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, 'test/storage/readAlone.ts', path], {
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const fileOf = (rooms: string) =>
  `{"format": "linepool-project", "version": 1, "name": "Big", "rooms": [${rooms}]}`;
const poolOf = (index: number) => {
  const lines = Array.from(
    { length: 10 },
    (_, line) => `{"id": "${index}-${line}", "text": "Line ${line} of pool ${index}, of a usual length."}`,
  );
  return `{"pool": "rooms/Pier/props/P${index}:click", "mode": "next", "lines": [${lines}]}`;
};
const withLines = (count: number) =>
  fileOf(Array.from({ length: count / 10 }, (_, index) => poolOf(index)).join(',\n'));

it.each([
  ['reads the most lines allowed', () => withLines(LIMITS.lines), /^50000 pools$/],
  ['refuses more lines', () => withLines(LIMITS.lines + 10), /too many lines: the limit is 500,000/],
  [
    'refuses a larger file',
    () => fileOf(' '.repeat(LIMITS.fileBytes)),
    /too large: it is 65 MB, and the limit is 64 MB/,
  ],
  ['refuses deep nesting', () => fileOf('['.repeat(10_000_000)), /nested too deeply: the limit is 64 levels/],
  ['refuses a flood of values', () => fileOf(`${'{},'.repeat(20_000_000)}0`), /too many values/],
  ['refuses a flood just inside that limit', () => fileOf(`${'{},'.repeat(1_990_000)}`), /comma too many/],
])('%s, within 512 MB', (_, make, outcome) => {
  const { result, megabytes } = readAlone(make());
  expect(result).toMatch(outcome);
  expect(megabytes).toBeLessThan(512);
});
