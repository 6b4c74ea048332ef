import { expect, test } from 'vitest';
import { commentsFromJson, mergeComments } from '../../src/formats/comments/read';
import { writeComments } from '../../src/formats/comments/write';
import { resolveComment } from '../../src/project/comments/edits';
import { acceptSuggestion } from '../../src/project/comments/suggestion';
import { mergeProjects } from '../../src/project/merge';
import { renamePlaytest } from '../../src/project/playtests/edits';
import { CRATE, harbour, withPools } from '../storage/projects';

const comment = (more) => ({
  line: 'x1',
  place: CRATE,
  heard: '',
  text: 'Hm.',
  written: '2026-12-01',
  ...more,
});
const withLine = (text, more = {}) =>
  withPools(harbour(), { [CRATE]: { mode: 'next', lines: [{ id: 'x1', text, ...more }] } });

function accepted(text, heard, suggestion, { locale, ...more } = {}) {
  const project = withLine(text, more);
  const comments = project.comments.with('c', comment({ heard, suggestion, locale }));
  const result = acceptSuggestion('c')({ ...project, comments });
  expect(result.comments.get('c').resolved).toBe(true);
  return result.pools.get(CRATE).lines[0];
}

test.each([
  ['A crate.', 'A crate.', 'A box.', 'A box.'],
  [
    'Gull(smug)[2]: Mine. #once #note Loud',
    'Mine.',
    'All mine.',
    'Gull(smug)[2]: All mine. #once #note Loud',
  ],
  ['One.\nGull: Two.', 'Two.', 'Three.', 'One.\nGull: Three.'],
  ['A crate.', 'A crate.', 'Gull: {a|b} #once', 'Gull\\: \\{a\\|b\\} \\#once'],
  [
    'A {red|blue} crate, a big one.',
    'A red crate, a big one.',
    'A red box, a huge one.',
    'A {red|blue} box, a huge one.',
  ],
  ['A {red|blue} crate.', 'A red crate.', 'A pink crate.', 'A {pink|blue} crate.'],
  ['I have {$coins} coins.', 'I have 3 coins.', 'I have 3 gold coins.', 'I have {$coins} gold coins.'],
  ['A [b]big[/b] crate.', 'A big crate.', 'A vast crate.', 'A [b]vast[/b] crate.'],
])('a suggestion goes into %j, and all else stays', (text, heard, suggestion, expected) => {
  expect(accepted(text, heard, suggestion).text).toBe(expected);
});

test('a suggestion for a translation changes only that', () => {
  const translations = [{ locale: 'fr', text: 'Une caisse.', source: 'A crate.' }];
  expect(accepted('A crate.', 'Une caisse.', 'Une boîte.', { locale: 'fr', translations })).toEqual({
    id: 'x1',
    text: 'A crate.',
    translations: [{ ...translations[0], text: 'Une boîte.' }],
  });
});

test.each([
  ['A barrel.', 'A crate.', 'A box.', 'has changed since'],
  ['I have {$coins} coins.', 'I have 3 coins.', 'I have many coins.', 'varies'],
])('a suggestion that has no sure place in %j is refused', (text, heard, suggestion, cause) => {
  expect(() => accepted(text, heard, suggestion)).toThrow(cause);
});

const steps = [{ kind: 'click', address: CRATE, heard: ['A crate.'] }];
const sent = (project, ...comments) =>
  commentsFromJson(
    JSON.parse(writeComments({ project, comments, runs: [{ playtest: 'Run', seed: 1, steps }] })),
  );
const FIRST = comment({ comment: 'c1', run: { playtest: 'Run', steps: 1 } });

test('comments come in with their run, once, and follow the run when it is renamed', () => {
  const base = withLine('A crate.');
  const { project, notes, changes } = mergeComments(base, sent(base.name, FIRST));
  expect([notes, changes.length, project.playtests.get('Run').steps]).toEqual([[], 1, steps]);
  const settled = renamePlaytest('Run', 'Walk')(resolveComment('c1')(project));
  const again = mergeComments(settled, sent(base.name, FIRST));
  expect([again.changes, again.project.playtests.keys()]).toEqual([[], ['Walk']]);
  expect(again.project.comments.get('c1')).toMatchObject({ resolved: true, run: { playtest: 'Walk' } });
});

test('comments from another project, or on a deleted line, are kept and said to be so', () => {
  const { project, notes } = mergeComments(harbour(), sent('Moon', FIRST));
  expect(project.comments.keys()).toEqual(['c1']);
  expect(notes).toEqual([
    expect.stringContaining('made on “Moon”'),
    expect.stringContaining('not in this project'),
  ]);
});

test('two writers’ comments merge', () => {
  const base = mergeComments(withLine('A crate.'), sent('', FIRST)).project;
  const theirs = mergeComments(base, sent('', comment({ comment: 'c2' }))).project;
  const { project, conflicts } = mergeProjects(base, resolveComment('c1')(base), theirs);
  expect([conflicts, [...project.comments].map(([key, { resolved }]) => [key, resolved])]).toEqual([
    [],
    [
      ['c1', true],
      ['c2', undefined],
    ],
  ]);
});
