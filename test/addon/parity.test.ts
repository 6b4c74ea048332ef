import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeLinesJson } from '../../src/formats/linesJson';
import { lowerCase, upperCase } from '../../src/markup/characters';
import { Session } from '../../src/playback/session';
import { libraryOf } from '../../src/project/library';
import { Table } from '../../src/project/table';
import { awkwardText } from '../support/awkwardText';
import { playSessions, runInGodot } from '../support/godot';
import { CRATE, projectOf, sessionOf } from '../support/projects';
import * as generated from './generatedProjects';

/** What the steps of `sessions.gd` give in TypeScript. `patched` is the project after a `lines` step. */
function playInTypeScript(project, seed, steps, patched = project) {
  let session = sessionOf(project, seed);
  const takes = {
    set: (name, value) => void session.variables.set(name, value),
    get: (name) => session.variables.get(name) ?? session.library.variables.get(name),
    has: (items) => {
      session.inventory.clear();
      for (const item of items) session.inventory.add(item);
    },
    room: (room) => void Object.assign(session, { room }),
    locale: (locale) => void Object.assign(session, { locale }),
    save: () => remembered(session.save().memories),
    lines: () => Boolean(Object.assign(session, { library: libraryOf(patched) })),
    load: () => {
      const { library, locale, room } = session;
      session = Object.assign(Session.restore(library, JSON.parse(JSON.stringify(session.save()))), {
        locale,
        room,
      });
      return true;
    },
  };
  return steps.map((step) =>
    typeof step === 'string' ? session.click(step).said : (takes[step[0]]?.(...step.slice(1)) ?? null),
  );
}

const remembered = (memories) =>
  memories
    .filter(([, { draws, said }]) => draws > 0 || said.length > 0)
    .sort(([one], [other]) => (one < other ? -1 : 1));

function expectSame(inGodot, inTypeScript, steps, describe) {
  expect(inGodot).toHaveLength(steps.length);
  steps.forEach((step, index) => {
    const result = inGodot[index];
    const comparable = step[0] === 'save' ? remembered(Object.entries(JSON.parse(result).memories)) : result;
    expect(comparable, `step ${index}: ${describe(step)}`).toEqual(inTypeScript[index]);
  });
}

/** A later release of a game: its pools have lost a line, and the rest are the other way up. */
const patch = (project) => ({
  ...project,
  pools: Table.of(
    [...project.pools].map(([address, pool]) => [address, { ...pool, lines: pool.lines.slice(1).reverse() }]),
  ),
});

test('generated projects say the same in Godot and TypeScript, with a save and a load midway', async () => {
  const half = fc.array(generated.step, { minLength: 250, maxLength: 250 });
  const runs = fc
    .sample(fc.noBias(fc.tuple(generated.project, half, half, fc.integer())), 40)
    .map(([project, before, after, seed], index) => {
      const patched = index % 2 === 0 ? project : patch(project);
      const midway = [['save'], ['reset'], ['seed', '7'], ['lines', writeLinesJson(patched)], ['load']];
      return { project, patched, seed, steps: [...before, ...midway, ...after, ['save']] };
    });
  const inGodot = await playSessions(
    runs.map(({ project, seed, steps }) => ({ lines: writeLinesJson(project), seed, steps })),
  );

  runs.forEach(({ project, patched, seed, steps }, index) => {
    const describe = (step) => `${step} ${JSON.stringify(project.pools.get(String(step)))}`.slice(0, 2000);
    expectSame(inGodot[index], playInTypeScript(project, seed, steps, patched), steps, describe);
  });
  const spoken = inGodot.flat().filter((result) => Array.isArray(result) && result.length > 0);
  expect(spoken.length).toBeGreaterThan(10_000);
  expect(new Set(spoken.map((said) => said[0].text)).size).toBeGreaterThan(2000);
});

async function expectSameForEach(responses, phrases = {}) {
  const addresses = responses.map((_, index) => `rooms/Pier/props/P${index}:click`);
  const pools = Object.fromEntries(
    addresses.map((address, index) => [address, { lines: [responses[index]] }]),
  );
  const project = projectOf(
    { ...pools, 'phrases/p': { lines: ['p', ''], mode: 'loop' }, ...phrases },
    { variables: { a: 1 } },
  );
  const steps = [...addresses.flatMap((address) => [address, address]), ['save']];
  const [inGodot] = await playSessions([{ lines: writeLinesJson(project), steps }]);
  const describe = (step) => JSON.stringify(responses[addresses.indexOf(step)])?.slice(0, 500);
  expectSame(inGodot, playInTypeScript(project, 1, steps), steps, describe);
}

test('text that is dense with markup is read alike', async () => {
  await expectSameForEach(fc.sample(fc.noBias(awkwardText), 6000));
});

test('the limits cut in at the same place, and nothing hangs', async () => {
  const nested = (open, close, levels) => `A ${open.repeat(levels)}x${close.repeat(levels)} B`;
  const chain = (name, count, text) =>
    Array.from({ length: count }, (_, level) => [
      `phrases/${name}${level}`,
      { lines: [text(`{@${name}${level + 1}}`)] },
    ]);
  await expectSameForEach(
    [
      ...[31, 32, 33, 3000].flatMap((levels) => [
        nested('{cap: ', '}', levels),
        nested('{maybe: a #x0|', '}', levels),
        nested('{', '}', levels),
        `A #if ${'('.repeat(levels)}$a${')'.repeat(levels)}`,
        `A #if ${'not not '.repeat(levels >> 1)}$a`,
      ]),
      ...[9999, 10_000, 10_001].map((length) => `{cap: ${'🦀'.repeat(length)}}{@p}.`),
      ...['{@deep0}', 'A {@loud0} B {@p}', 'A {@mute0} B {@p}', 'A {@self} B', 'A {@missing}.'],
      ...['{', '(a): ', ' #if "', '\\:', '{a|b}', '\n'].map((piece) => piece.repeat(4000)),
    ],
    Object.fromEntries([
      ...chain('deep', 40, (next) => `x${next}`),
      ...chain('loud', 30, (next) => `ha ${next}${next}`),
      ...chain('mute', 30, (next) => `${next}${next}`),
      ['phrases/self', { lines: ['again {@self}'] }],
    ]),
  );
});

test('a file with no ids gives its lines the same ids in both', async () => {
  const pools = { [CRATE]: { mode: 'loop', lines: ['A', 'A', '🦀', ' ', 'B #once'] } };
  const steps = [CRATE, CRATE, CRATE, CRATE, ['save']];
  const lines = JSON.stringify({ format: 'linepool-lines', version: 1, pools });
  const [inGodot] = await playSessions([{ lines, steps }]);
  expectSame(inGodot, playInTypeScript(projectOf(pools), 1, steps), steps, String);
});

test('letters change case alike in the cased scripts in everyday use', async () => {
  const blocks = [
    [0x41, 0x17f],
    [0x1c4, 0x233],
    [0x386, 0x3ce],
    [0x400, 0x523],
    [0x531, 0x587],
    [0x1e00, 0x1ffc],
  ];
  const letters = blocks.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
  const { result } = await runInGodot(
    `const Characters := preload("res://addons/linepool/markup/characters.gd")
func run() -> Variant:
	var cased: PackedStringArray = []
	for letter: String in FileAccess.get_file_as_string("res://letters.txt"):
		cased.append(letter + Characters.upper_case(letter) + Characters.lower_case(letter))
	return cased`,
    { 'letters.txt': letters.join('') },
  );
  expect(result).toEqual(letters.map((letter) => letter + upperCase(letter) + lowerCase(letter)));
});
