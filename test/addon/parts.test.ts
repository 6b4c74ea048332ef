import { beforeAll, expect, test } from 'vitest';
import { CRATE } from '../support/projects';
import { happenings, withLines } from './support';

const next = (...lines) => ({ mode: 'next', lines });
let heard: string[][];

beforeAll(async () => {
  const { events, log } = await happenings(
    `for count: int in 2:
    \tawait Lines.play_part("Crate:click", 0, 1)
    \tE.events.append("walk")
    \tawait E.queue([Lines.queue_play_part("Crate:click", 1, 1), Lines.queue_play_part("Crate:click", 2)])
    E.events.append(str(Globals.knocks, "|"))
    var crate: PopochiuProp = prop("Crate")
    I.active = item("Key")
    await Lines.answer_part(crate, "item", 0, 1)
    I.active = null
    await E.queue([Lines.answer_part.bind(crate, "item", 1)])
    E.events.append("|")
    await Lines.play("dialogs/Chat:start_1", {"knocks": 7, &"who": "[b]Bo[/b]"})
    await E.queue([Lines.queue_play("dialogs/Chat:start_1", {"who": Vector2i.ONE})])
    E.events.append(Lines.text("dialogs/Chat:start_1", {"who": "Al"}))
    E.events.append("|")
    for count: int in 2: E.events.append(str(await Lines.play("Crate:click_1")))
    E.events.append("|")
    for each: Node in [crate, prop("Spawned")]: await Lines.answer(each, "click", "rooms/Pier:click_1")`,
    withLines({
      [CRATE]: next('A #set $knocks += 1\nGull: B\nC\nD', 'Short.'),
      'rooms/Pier/props/Crate:item/Key': next('Key one.\nKey two.'),
      'dialogs/Chat:start_1': next('Gull(sad): {$who} has {$knocks}.'),
      [`${CRATE}_1`]: { mode: 'once', replaces: ['abcd1234'], lines: ['Once.'] },
      'rooms/Pier:click_1': next('Another line of the room.'),
    }),
  );
  expect(log).not.toMatch(/WARNING|ERROR/);
  heard = events
    .join('\n')
    .split(/\n?\|\n/)
    .map((part) => part.split('\n'));
});

test('a response is said in parts, which go on with one pick and set its variables once', () => {
  expect(heard[0]).toEqual(['Mara: A', 'walk', 'Gull: B', 'Mara: C', 'Mara: D', 'Mara: Short.', 'walk', '1']);
});

test('an item that is put away between two parts does not lose the second', () => {
  expect(heard[1]).toEqual(['Mara: Key one.', 'Mara: Key two.']);
});

test('a script’s values fill the gaps of one pick, and text gives the words alone', () => {
  expect(heard[2]).toEqual(['Gull(sad): [b]Bo[/b] has 7.', 'Gull(sad): (1, 1) has 1.', 'Al has 1.']);
});

test('a pool that stands for a script’s line falls back on no other', () => {
  expect(heard[3]).toEqual(['Mara: Once.', 'true', 'false']);
});

test('an object with no pool of its own plays the one that its script names', () => {
  expect(heard[4]).toEqual(['Mara: Short.', 'Mara: Another line of the room.']);
});
