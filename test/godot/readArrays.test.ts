import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeGdscript } from '../../src/formats/gdscript';
import { readGdscriptArrays } from '../../src/godot/readArrays';
import { CRATE, hear, projectOf, sessionOf } from '../support/projects';

const SAMPLE = readFileSync(new URL('../cases/arrays.gd.txt', import.meta.url), 'utf8');
const poolsOf = ({ pools }) =>
  Object.fromEntries(
    [...pools].map(([address, { lines, ...pool }]) => [
      address,
      { ...pool, lines: lines.map(({ text }) => text) },
    ]),
  );

test('all three styles come in, with the mode and verb of the call that uses them', async () => {
  const { project, notes } = await readGdscriptArrays('rooms/pier/props/barrel/prop_barrel.gd', SAMPLE);
  expect(poolsOf(project)).toEqual({
    'rooms/Pier/props/Barrel:click': {
      mode: 'random',
      lines: ['A barrel.', '(happy): A fine barrel!', "[3]: It says 'rum'.", '(sad)[5]: Empty.'],
    },
    'rooms/Pier/props/Barrel:right_click': {
      mode: 'next',
      lines: ['(angry): Not that!', '(calm): Left | right', 'No emotion | here'],
    },
    'rooms/Pier/props/Barrel:middle_click': { mode: 'next', lines: ['(happy): One.', 'Two.', 'Three.'] },
  });
  expect(hear(sessionOf(project), 'rooms/Pier/props/Barrel:right_click', 3)).toEqual([
    'Not that!',
    'Left | right',
    'No emotion | here',
  ]);
  expect(notes).toEqual([]);
});

test('a byte-order mark, CRLF and spaces change nothing', async () => {
  const windows = `\uFEFF${SAMPLE.replaceAll('\n', '\r\n').replaceAll('\t', '    ')}`;
  const [clean, saved] = await Promise.all(
    [SAMPLE, windows].map((text) => readGdscriptArrays('arrays.gd', text)),
  );
  expect([...saved.project.pools]).toEqual([...clean.project.pools]);
});

test('our own export comes back with its addresses, modes and lines', async () => {
  const project = projectOf({
    [CRATE]: { mode: 'shuffle', lines: ['a|b', 'Gull: "C:\\new"\n(sad): {x|y} #once'] },
    'phrases/hello': { mode: 'loop', lines: ['Hi'] },
  });
  expect(poolsOf((await readGdscriptArrays('lines.gd', writeGdscript(project).text)).project)).toEqual(
    poolsOf(project),
  );
});

test('speakers, second arrays, unused arrays and logic are each accounted for', async () => {
  const script = `extends PopochiuInventoryItem
const SPARE_LINES = ["Spare."]
func on_look_at():
\tif true:
\t\tawait C.Gull.say_next(["One."])
\telse:
\t\tawait E.queue([Lines.queue_say_random(["Two."])])
func on_use():
\tif true:
\t\tawait C.player.say("Maybe.")
`;
  const { project, notes } = await readGdscriptArrays('inventory_item_old_key.gd', script);
  expect(poolsOf(project)).toEqual({
    'items/OldKey:look_at': { mode: 'next', speaker: 'Gull', lines: ['One.'] },
    'items/OldKey:look_at_1': { mode: 'random', lines: ['Two.'] },
    'items/OldKey:spare_lines': { mode: 'random', lines: ['Spare.'] },
  });
  expect(notes).toEqual([
    expect.stringContaining('on_use has logic'),
    expect.stringContaining('SPARE_LINES'),
  ]);
});

test('a script that is cut off, or has no lines, says so', async () => {
  await expect(readGdscriptArrays('a.gd', SAMPLE.slice(0, 200))).rejects.toThrow(
    /not valid GDScript, or is cut off: see line \d/,
  );
  await expect(readGdscriptArrays('a.gd', 'extends Node\n')).rejects.toThrow('has no arrays of lines');
});
