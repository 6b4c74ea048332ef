import { expect, test } from 'vitest';
import { LINES_PATH } from '../../src/formats/linesJson';
import { LINES_AUTOLOAD, projectSettings } from '../support/godot';
import { CRATE } from '../support/projects';
import { linesFile, resultOfStatements, textsSaid, withLines } from './support';

const next = (...lines) => ({ mode: 'next', lines, ids: lines.map((line) => line[0]) });

test('lines that are rewritten take effect on the next click, and a half-written file does no harm', async () => {
  const rewritten = linesFile({ [CRATE]: next('A2', 'B2', 'C2', 'D2') });
  const { result, log } = await resultOfStatements(
    `var said: Array = [Lines.pick("Crate:click")]
    for path: String in ["res://whole.txt", "res://half.txt", "res://again.txt"]:
    \tDirAccess.copy_absolute(path, "res://${LINES_PATH}")
    \tsaid.append(Lines.pick("Crate:click"))
    return said`,
    {
      ...withLines({ [CRATE]: next('A1', 'B1', 'C1', 'D1') }),
      'whole.txt': rewritten,
      'half.txt': rewritten.slice(0, 80),
      'again.txt': rewritten.replace('D2', 'D3'),
    },
  );
  expect(textsSaid(result)).toEqual(['A1', 'B2', 'C2', 'D3']);
  expect(log).toContain('it is cut off or damaged at line 1');
});

test.each([
  ['from a newer version', linesFile({}, { version: 3 }), 'it comes from a newer version of Linepool'],
  ['that is not ours', '{"pools": {}}', 'it is not a JSON export of Linepool'],
])('a lines file %s is refused with a message, and arrays still play', async (_, text, message) => {
  const { result, log } = await resultOfStatements(
    'return [Lines.pick("game:click"), Lines.pick_from(["A"], "next")]',
    { [LINES_PATH]: text },
  );
  expect(textsSaid(result)).toEqual(['', 'A']);
  expect(log).toContain(message);
});

test('a pool that a hand has spoilt costs only itself', async () => {
  const pools = {
    'game:a': 7,
    'game:b': { mode: 3, lines: 'text', ids: {} },
    'game:c': { mode: 'next', speaker: [], lines: ['C'], ids: [], translations: { en: 5, fr: [] } },
  };
  const { result } = await resultOfStatements(
    'return ["game:a", "game:b", "game:c"].map(Lines.pick)',
    withLines(pools, { cast: {}, variables: [], objects: null }),
  );
  expect(textsSaid(result)).toEqual(['', '', 'C']);
});

test('the lines can live elsewhere, and be swapped during play', async () => {
  const { result, log } = await resultOfStatements(
    `var said: Array = [Lines.pick("game:click"), Lines.load_lines("res://none.json"), Lines.load_lines("res://two.json")]
    return said + [Lines.pick("game:click")]`,
    {
      'project.godot': projectSettings([LINES_AUTOLOAD], '[linepool]\nlines_path="res://one.json"\n'),
      'one.json': `\uFEFF${linesFile({ 'game:click': next('One') })}`,
      'two.json': linesFile({ 'game:click': next('Two') }),
    },
  );
  expect(result.slice(1, 3)).toEqual([false, true]);
  expect(textsSaid(result)).toEqual(['One', 'Two']);
  expect(log).toContain('there is no file res://none.json');
});

test('an unambiguous ending will do for an address, and any other is explained', async () => {
  const typed = [
    'Crate:click',
    'crate:look_at',
    'Bell:look_at',
    'Pier:look_at',
    'hello',
    'Door:click',
    'Inn/props/Door:click',
    'Cart:click',
  ];
  const { result, log } = await resultOfStatements(
    `return ${JSON.stringify(typed)}.map(Lines.pick) + [Lines.pick_from(["A"], "sideways")]`,
    withLines(
      {
        [CRATE]: next('Crate'),
        'rooms/Pier:look_at': next('Just {$object}'),
        'rooms/Pier/props/Door:click': next('Pier door'),
        'rooms/Inn/props/Door:click': next('Inn door'),
        'phrases/hello': next('Ahoy'),
      },
      { objects: { 'rooms/Pier/props/Bell': {} } },
    ),
  );
  expect(textsSaid(result)).toEqual([
    'Crate',
    'Just Crate',
    'Just Bell',
    'Just Pier',
    'Ahoy',
    '',
    'Inn door',
    '',
    '',
  ]);
  expect(log).toContain('"Door:click" could mean rooms/Pier/props/Door:click or rooms/Inn/props/Door:click');
  expect(log).toContain('nothing is called "Cart:click"');
  expect(log).toContain('"sideways" is not a mode');
});

test('a form past a limit gives nothing, and logs a warning', async () => {
  const { result, log } = await resultOfStatements(
    'return [Lines.pick("game:click")]',
    withLines({ 'game:click': next('Well {@gone}, {@self}.'), 'phrases/self': next('so {@self}') }),
  );
  expect(textsSaid(result)).toEqual(['Well, so.']);
  expect(log).toContain('There is no phrase "gone".');
  expect(log).toContain('The phrase "self" includes itself.');
});
