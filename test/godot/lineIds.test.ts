import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeProjectFile } from '../../src/formats/projectFile';
import { fingerprint } from '../../src/project/game/seen';
import { Table } from '../../src/project/table';
import { CRATE, func, prop, say, smallGame } from '../support/smallGame';
import { ownLines, read } from './gameLines';

const WORDS =
  'rope tide lamp gull salt anchor fog barrel net chain harbour oyster storm plank tar mast quay jetty wreck buoy'.split(
    ' ',
  );

/** A file holds functions, and a function lines. `tag` says which line it truly is. */
const filesOf = (scripts) =>
  smallGame({
    files: Object.fromEntries(
      scripts.map(({ name, functions }) => [
        `game/${name}.gd`,
        `extends Node\n\n${functions.map((each) => func(each.name, 'pass', ...each.lines.map(({ text }) => say(text)))).join('\n')}`,
      ]),
    ),
  });

const remembered = (project) => ({
  ...project,
  seen: Table.of(
    [...project.pools].map(([address, { lines }]) => [
      address,
      lines.map(({ id, text }) => ({ mark: id, print: fingerprint(text) })),
    ]),
  ),
});

const sentence = fc
  .shuffledSubarray(WORDS, { minLength: 4, maxLength: 7 })
  .map((words) => `${words.join(' ')}.`);
const scriptsArbitrary = fc
  .array(fc.array(fc.array(sentence, { minLength: 3, maxLength: 6 }), { minLength: 1, maxLength: 3 }), {
    minLength: 2,
    maxLength: 3,
  })
  .map((files) =>
    files.map((functions, file) => ({
      name: `file_${file}`,
      functions: functions.map((texts, index) => ({
        name: `part_${index}`,
        lines: texts.map((text, place) => ({
          tag: `${file}.${index}.${place}`,
          text: `${text} ${file}${index}${place}`,
        })),
      })),
    })),
  );

const at = (list, number) => list[number % list.length];
const functionsOf = (scripts) => scripts.flatMap(({ functions }) => functions);

/** What a programmer does. Each takes two numbers that choose where. */
const CHANGES = {
  reword(scripts, one, other, turn) {
    at(at(functionsOf(scripts), one).lines, other).text = `Quite other words, take ${turn}!`;
  },
  correct(scripts, one, other) {
    const line = at(at(functionsOf(scripts), one).lines, other);
    line.text = `Oh, ${line.text}`;
  },
  move(scripts, one, other) {
    const from = at(functionsOf(scripts), one).lines;
    const to = at(functionsOf(scripts), other).lines;
    if (from.length > 2) to.splice(one % to.length, 0, ...from.splice(other % from.length, 1));
  },
  add(scripts, one, other, turn) {
    const { lines } = at(functionsOf(scripts), one);
    lines.splice(other % lines.length, 0, { tag: `new ${turn}`, text: `Something fresh ${turn}` });
  },
  renameFunction(scripts, one, _other, turn) {
    at(functionsOf(scripts), one).name = `renamed_${turn}`;
  },
  renameFile(scripts, one, _other, turn) {
    at(scripts, one).name = `moved_${turn}`;
  },
};

function idsByTag(scripts, project) {
  const ids = new Map(ownLines(project).map(({ id, text }) => [text, id]));
  return Object.fromEntries(
    functionsOf(scripts).flatMap(({ lines }) => lines.map(({ tag, text }) => [tag, ids.get(text)])),
  );
}

const change = (names) => fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(99));

async function keepsIds(start, readings) {
  const scripts = structuredClone(start);
  let project = remembered((await read(filesOf(scripts))).project);
  let turn = 0;
  for (const changes of readings) {
    const before = idsByTag(scripts, project);
    for (const [name, one, other] of changes) CHANGES[name](scripts, one, other, ++turn);
    project = remembered((await read(filesOf(scripts), project)).project);
    const after = idsByTag(scripts, project);
    expect(after).toMatchObject(before);
    expect(new Set(Object.values(after)).size).toBe(Object.keys(after).length);
  }
}

describe('an id', () => {
  test('survives any number of changes, each read in turn', async () => {
    const readings = fc.array(fc.tuple(change(Object.keys(CHANGES))), { minLength: 3, maxLength: 6 });
    await fc.assert(fc.asyncProperty(scriptsArbitrary, readings, keepsIds), { numRuns: 30 });
  });

  test('survives correcting, moving, adding and renaming between two readings', async () => {
    const changes = fc.array(change(['correct', 'move', 'add', 'renameFunction', 'renameFile']), {
      minLength: 3,
      maxLength: 6,
    });
    await fc.assert(fc.asyncProperty(scriptsArbitrary, fc.tuple(changes), keepsIds), { numRuns: 40 });
  });

  test('survives a whole rewording together with renaming', async () => {
    const changes = fc.tuple(change(['renameFile']), change(['renameFunction']), change(['reword']));
    await fc.assert(fc.asyncProperty(scriptsArbitrary, fc.tuple(changes), keepsIds), { numRuns: 30 });
  });

  const scene = (...statements) => smallGame({ crate: prop(func('scene', ...statements)) });
  const idsOf = (project) => ownLines(project).map(({ id }) => id);

  test('is the same for two people, and differs for a text that is repeated', async () => {
    const files = scene(say('No.'), say('No.'));
    const [one, other] = [idsOf((await read(files)).project), idsOf((await read(files)).project)];
    expect([one, new Set(one).size]).toEqual([other, 2]);
  });

  test('stays with its own copy of a repeated text', async () => {
    const before = remembered((await read(scene(say('No.'), say('Why?'), say('No.')))).project);
    const { project } = await read(scene(say('Why?'), say('No.')), before);
    expect(idsOf(project)).toEqual(idsOf(before).slice(1));
  });

  test('is kept for what the writer reworded or added, written or not', async () => {
    const address = `${CRATE}:script/scene`;
    const start = remembered((await read(scene(say('One.'), say('Two.')))).project);
    const [one, two] = start.pools.get(address).lines;
    const lines = [
      { ...one, text: 'Two.' },
      { id: 'added', text: 'And a half.', game: { beside: one.id } },
      { ...two, text: 'Three.' },
    ];
    const known = { ...start, pools: start.pools.with(address, { mode: 'next', lines }) };
    expect(idsOf((await read(scene(say('One.'), say('Two.')), known)).project)).toEqual([one.id, two.id]);
    const written = scene(say('Two.'), say('And a half.'), say('Three.'));
    expect(idsOf((await read(written, known)).project)).toEqual([one.id, 'added', two.id]);
  });

  test('comes back in the pool that has taken its line’s place', async () => {
    const start = remembered((await read(scene(say('One.'), say('Two.')))).project);
    const [one, two] = start.pools.get(`${CRATE}:script/scene`).lines;
    const pool = { mode: 'random', replaces: [two.id], lines: [two, { id: 'other', text: 'Deux.' }] };
    const known = {
      ...start,
      pools: start.pools.withAll([
        [`${CRATE}:scene_1`, pool],
        [`${CRATE}:script/scene`, { mode: 'next', lines: [one] }],
      ]),
    };
    const { project, sites } = await read(scene(say('One.'), say('Too!')), known);
    expect(project.pools.get(`${CRATE}:scene_1`)).toEqual({ ...pool, lines: [{ id: two.id, text: 'Too!' }] });
    expect([idsOf(project), sites.ofPool.get(`${CRATE}:scene_1`).length]).toEqual([[one.id], 1]);
    expect(project.verbs).toEqual(start.verbs);
  });
});

test('comments, blank lines and other quotes change nothing in the project file', async () => {
  const source = prop(
    func('_on_click', 'if Globals.lamp_lit:', `\t${say('Lit.')}`, say('Hm.')),
    func('scene', say('One.')),
  );
  const tidied = `# A crate.\n\n\n${source.replaceAll('func ', '\n## Does a thing.\nfunc ').replaceAll('"', "'")}`;
  const [before, after] = [
    await read(smallGame({ crate: source })),
    await read(smallGame({ crate: tidied })),
  ];
  expect(writeProjectFile(after.project)).toBe(writeProjectFile(before.project));
});
