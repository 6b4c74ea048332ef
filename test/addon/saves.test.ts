import { expect, test } from 'vitest';
import { frozen } from '../support/frozen';
import { playSessions } from '../support/godot';
import { CRATE, projectOf, sessionOf, textOf } from '../support/projects';
import { linesFile, resultOfStatements, textsSaid } from './support';

const ROPE = 'rooms/Pier/props/Rope:click';
const FROZEN = frozen('state-1.json');
const inOrder = (...lines) => ({ mode: 'next', lines, ids: lines });

test('a save survives a patch that inserts a line and deletes a pool', async () => {
  const before = linesFile({ [CRATE]: inOrder('A', 'B', 'C'), [ROPE]: inOrder('R') });
  const after = linesFile({ [CRATE]: inOrder('A', 'X', 'B', 'C') });
  const steps = [CRATE, CRATE, ROPE, ['save'], ['reset'], ['lines', after], ['load'], CRATE, CRATE];
  const [results] = await playSessions([{ lines: before, steps }]);
  expect(results[6]).toBe(true);
  expect(textsSaid(results)).toEqual(['A', 'B', 'R', 'X', 'C']);
});

test('a state saved by version 1 loads whole', async () => {
  const varied = `{${[...'abcdefghijklmnopqrstuvwxyz'].join('|')}}`;
  const lines = linesFile({
    [CRATE]: {
      mode: 'next',
      lines: ['A', '{$name} {$coins} {$lit} {shuffle pets: cat|dog}', varied],
      ids: ['a', 'b', 'c'],
    },
    [ROPE]: { mode: 'shuffle', lines: ['X', '{loop: one|two}', 'Z'], ids: ['x', 'y', 'z'] },
  });
  const [results] = await playSessions([
    { lines, steps: [['load', FROZEN], ['save'], ['get', 'third'], CRATE, ROPE, CRATE] },
  ]);
  expect(JSON.parse(results[1])).toEqual(JSON.parse(FROZEN));
  expect(results[2]).toBe(1 / 3);

  const unsaved = sessionOf(projectOf({ [CRATE]: { lines: [varied] } }), 42);
  const [, secondDraw] = [unsaved.click(CRATE), unsaved.click(CRATE)];
  expect(textsSaid(results)).toEqual(['Zoë 2.5 true dog', 'two', textOf(secondDraw)]);
});

test.each([
  [
    'from a newer version',
    FROZEN.replace('"version":1', '"version":2'),
    'it comes from a newer version of the addon',
  ],
  ['that is cut off', FROZEN.slice(0, 200), 'it is cut off or damaged'],
  ['with a part missing', FROZEN.replace('"memories"', '"other"'), 'it is cut off or damaged'],
  ['that is not ours', '[1, 2]', 'it is not a state that save_state() gave'],
])('a state %s is refused with a message, and changes nothing', async (_, state, message) => {
  const { result, log } = await resultOfStatements(
    `Lines.pick_from(["A", "B"], "next")
    var before: String = Lines.save_state()
    return [Lines.load_state(FileAccess.get_file_as_string("res://state.txt")), Lines.save_state() == before]`,
    { 'state.txt': state },
  );
  expect(result).toEqual([false, true]);
  expect(log).toContain(`Linepool cannot load this saved state: ${message}.`);
});

test('the largest seed and any number come back exactly', async () => {
  const { result } = await resultOfStatements(`
    Lines.set_seed(9223372036854775807)
    var numbers: Array[float] = [0.1 + 0.2, PI, 1e-300, -1e300, INF, 123456789.123456]
    for number: float in numbers: Lines.set_variable(str(number), number)
    var state: String = Lines.save_state()
    Lines.load_state("")
    Lines.set_seed(1)
    Lines.load_state(state)
    return [state == Lines.save_state(), numbers.all(func(number: float) -> bool: return Lines.get_variable(str(number)) == number)]`);
  expect(result).toEqual([true, true]);
});
