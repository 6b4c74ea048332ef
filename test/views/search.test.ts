import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../src/playback/work';
import { findLines } from '../../src/project/search/find';
import { replaceHits } from '../../src/project/search/replace';
import { awkwardText } from '../support/awkwardText';
import { CRATE, projectOf, sessionOf, textsOf } from '../support/projects';

const game = projectOf({
  [CRATE]: {
    lines: ['(sad): A sad crate. #note sad', 'Gull: Sadly so.\nMara(sad): It’s [b]sad[/b].', 'Ratio 1\\: 2'],
  },
  'rooms/Pier2/props/Net:click': { speaker: 'Gull', lines: ['A {sad|torn} net. #if $sad'] },
  'phrases/mood': { lines: ['sad'] },
});
const replace = (project, query, text) =>
  finish(replaceHits(project, finish(findLines(project, query)), { text, inMarkup: query.inMarkup }))(
    project,
  );

it.each([
  [{ text: 'sad' }, 5],
  [{ text: 'sad', inMarkup: true }, 9],
  [{ text: 'sad', matchCase: true }, 4],
  [{ text: 'sad', wholeWord: true }, 4],
  [{ text: 'sad', speaker: 'Gull' }, 2],
  [{ text: 'sad', speaker: 'Player' }, 1],
  [{ text: 'sad', emotion: 'sad' }, 2],
  [{ text: 'sad', speaker: 'Mara', inMarkup: true }, 2],
  [{ text: 'sad', room: 'Pier' }, 3],
  [{ text: 'b' }, 0],
  [{ text: "it's" }, 1],
  [{ text: '1: 2' }, 1],
  [{ text: '.*' }, 0],
])('finds %j %i times', (query, count) => {
  expect(finish(findLines(game, query)).flatMap(({ matches }) => matches)).toHaveLength(count);
});

it('lists a speaker’s lines when no text is given, with Player as the character it stands for', () => {
  expect(finish(findLines(game, { text: '', speaker: 'Mara' }))).toHaveLength(1);
  expect(finish(findLines({ ...game, player: 'Mara' }, { text: '', speaker: 'Mara' }))).toHaveLength(3);
});

it('replaces only what is said, literally, and keeps the ids', () => {
  const changed = replace(game, { text: 'sad', wholeWord: true }, '$& glum');
  expect(textsOf(changed, CRATE).slice(0, 2)).toEqual([
    '(sad): A $& glum crate. #note sad',
    'Gull: Sadly so.\nMara(sad): It’s [b]$& glum[/b].',
  ]);
  const ids = (project) => project.pools.get(CRATE).lines.map(({ id }) => id);
  expect(ids(changed)).toEqual(ids(game));
});

it('escapes a replacement only where it would be read as markup', () => {
  const project = projectOf({ [CRATE]: { lines: ['X hello', 'Say X', '{X|b}'] } });
  expect(textsOf(replace(project, { text: 'X' }, 'Mara:'), CRATE)).toEqual([
    'Mara\\: hello',
    'Say Mara:',
    '{Mara:|b}',
  ]);
  expect(textsOf(replace(project, { text: 'X', inMarkup: true }, '{@hi}'), CRATE)[1]).toBe('Say {@hi}');
});

it('says any replacement as it was typed', () => {
  const project = projectOf({ [CRATE]: { lines: ['(sad): <{if true: <X>}> #once'] } });
  const oneRow = awkwardText.filter((text) => !/\n|\[br\]/.test(text));
  fc.assert(
    fc.property(oneRow, (text) => {
      const { said } = sessionOf(replace(project, { text: 'X' }, text)).click(CRATE);
      expect(said).toEqual([{ speaker: 'Player', emotion: 'sad', seconds: null, text: `<<${text}>>` }]);
    }),
    { numRuns: 500 },
  );
});

it('removes a line that is left blank', () => {
  expect(textsOf(replace(game, { text: 'sad' }, ''), 'phrases/mood')).toEqual([]);
});

it('refuses to replace in lines that have changed meanwhile', () => {
  const edit = finish(replaceHits(game, finish(findLines(game, { text: 'sad' })), { text: 'x' }));
  expect(() => edit(replace(game, { text: 'net' }, 'web'))).toThrow(/nothing was replaced/);
});

it('pauses all through a search of 30,000 lines, also inside one pool, and shows hits from the start', () => {
  const project = projectOf({
    [CRATE]: { lines: Array.from({ length: 30_000 }, (_, index) => `Line ${index}`) },
  });
  const counts = Array.from(findLines(project, { text: 'e' }), (hits) => hits.length);
  expect(counts[0]).toBe(0);
  expect(Math.max(...counts.map((count, index) => (counts[index + 1] ?? 30_000) - count))).toBe(32);
});
