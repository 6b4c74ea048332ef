import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLinesJson, writeLinesJson } from '../../src/formats/linesJson';
import { linesJsonSchema } from '../../src/formats/linesJson/schema';
import { InputError } from '../../src/project/inputError';
import { frozen } from '../support/frozen';
import { playSessions } from '../support/godot';
import { CRATE, hear, projectOf, sessionOf, textsOf } from '../support/projects';
import * as generated from './generatedProjects';
import { linesFile, textsSaid } from './support';

const FROZEN = frozen('lines-1.json');
const idsOf = (project) => project.pools.values().flatMap(({ lines }) => lines.map(({ id }) => id));

test('an export of version 1 opens whole, here and in Godot', async () => {
  const project = readLinesJson(FROZEN);
  expect(JSON.parse(writeLinesJson(project))).toEqual(JSON.parse(FROZEN));
  const english = ['Ahoy, old crate.', 'Still a crate. 2 knocks.'];
  expect(hear(sessionOf(project), CRATE, 2)).toEqual(english);
  const results = await playSessions([
    { lines: FROZEN, steps: [CRATE, CRATE] },
    { steps: [['locale', 'fr'], CRATE] },
  ]);
  expect(results.map(textsSaid)).toEqual([english, ['Une vieille caisse.']]);
});

test('an export of version 2 opens whole, with the translated lines of scripts', () => {
  const json = frozen('lines-2.json');
  const project = readLinesJson(json);
  expect(JSON.parse(writeLinesJson(project))).toEqual(JSON.parse(json));
  expect(project.pools.get('dialogs/Gossip:script/_on_start').lines[1]).toMatchObject({
    id: 'j2',
    key: 'COINS',
    game: { gaps: ['coins'] },
    translations: [{ locale: 'fr', text: 'J’ai {$coins} pièces.' }],
  });
});

test('the lines of scripts leave a file at version 1 until one is translated', () => {
  const project = projectOf({ [CRATE]: { lines: ['A'] }, 'dialogs/Chat:script/_on_start': { lines: ['B'] } });
  expect(writeLinesJson(project)).toBe(writeLinesJson(projectOf({ [CRATE]: { lines: ['A'] } })));
  expect(JSON.parse(writeLinesJson(project)).version).toBe(1);
});

test('any project comes back saying the same, and then gives the same bytes', () => {
  fc.assert(
    fc.property(generated.project, (project) => {
      const json = writeLinesJson(project);
      const back = readLinesJson(json);
      expect(linesJsonSchema().safeParse(JSON.parse(json)).error).toBeUndefined();
      expect(idsOf(back)).toEqual(idsOf(project));
      const again = writeLinesJson(back);
      expect(writeLinesJson(readLinesJson(again))).toBe(again);
      const [one, other] = [project, back].map((each) => Object.assign(sessionOf(each), { locale: 'fr' }));
      for (const address of project.pools.keys())
        expect(hear(other, address, 4)).toEqual(hear(one, address, 4));
    }),
    { numRuns: 25 },
  );
});

test('notes are left out', () => {
  const json = writeLinesJson(projectOf({ [CRATE]: { lines: ['Hello. #once #note secret\nAgain.'] } }));
  expect(textsOf(readLinesJson(json), CRATE)).toEqual(['Hello. #once\nAgain.']);
});

test('one object brings the phrases that it uses, and no other pool', () => {
  const project = projectOf({
    [CRATE]: { lines: ['{@a}'] },
    'rooms/Pier/props/Crate2:click': { lines: ['{@c}'] },
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`phrases/${name}`, { lines: ['{@b}'] }])),
  });
  const { pools } = JSON.parse(writeLinesJson(project, { owner: 'rooms/Pier/props/Crate' }));
  expect(Object.keys(pools)).toEqual(['phrases/a', 'phrases/b', CRATE]);
});

test('missing and repeated ids become unique ones, the same on every reading', () => {
  const json = linesFile({
    [CRATE]: { mode: 'next', lines: ['A', 'A'] },
    'game:click': { mode: 'next', lines: ['B', 'C', 'D'], ids: ['b', 'b', ''] },
  });
  const ids = idsOf(readLinesJson(json));
  expect(new Set(ids).size).toBe(5);
  expect(ids).toContain('b');
  expect(idsOf(readLinesJson(json))).toEqual(ids);
});

test.each([
  ['is not ours', '{"name": "package"}', 'not a Linepool file'],
  ['is cut off', FROZEN.slice(0, 300), 'cut off'],
  ['is newer', linesFile({}, { version: 3 }), 'newer version of Linepool'],
  ['has no pools', linesFile(undefined), 'a fault in "pools"'],
  [
    'has a wrong address',
    linesFile({ Crate: { mode: 'next', lines: [] } }),
    'the pool Crate: expected an address',
  ],
  ['has a wrong mode', linesFile({ [CRATE]: { mode: 'cycle', lines: [] } }), `the pool ${CRATE}, "mode"`],
  ['has a number for a line', linesFile({ [CRATE]: { mode: 'next', lines: ['A', 2] } }), '"lines.1"'],
  [
    'has too few ids',
    linesFile({ [CRATE]: { mode: 'next', lines: ['A', 'B'], ids: ['a'] } }),
    '2 "lines" but 1 "ids"',
  ],
  ['has a list for a variable', linesFile({}, { variables: { a: [] } }), 'the variable a'],
  ['has a path for a speaker', linesFile({}, { cast: ['../x'] }), 'a fault in "cast"'],
])('a file that %s is refused with the cause', (_, json, cause) => {
  expect(() => readLinesJson(json)).toThrow(InputError);
  expect(() => readLinesJson(json)).toThrow(cause);
});
