import { expect, it } from 'vitest';
import { countChanges } from '../../src/formats/import/changes';
import { needsReview } from '../../src/project/languages/translations';
import { CRATE, projectOf, textsOf } from '../support/projects';
import { exported, merge, translated } from './support';

const project = translated(
  projectOf({ [CRATE]: { lines: ['A rustey key.', 'Two. #note Softly.', 'Three.'] } }),
  CRATE,
  ['Une clé rouillée.'],
);
const [key, two, three] = project.pools.get(CRATE).lines;

it('a corrected line keeps its id, and its translation, marked for review', async () => {
  const sheet = `id,room,object,text\n${key.id},Pier,Crate,A rusty key.`;
  const { project: after, changes } = await merge(project, 'a.csv', sheet);
  const [line, ...others] = after.pools.get(CRATE).lines;
  expect(line).toEqual({ ...key, text: 'A rusty key.' });
  expect(needsReview(line.translations[0], line.text)).toBe(true);
  expect(others).toEqual([two, three]);
  expect(changes).toEqual([
    { action: 'changed', subject: 'line', place: CRATE, before: 'A rustey key.', after: 'A rusty key.' },
  ]);
});

it('so does one corrected in our own sheet, beside its old translation', async () => {
  const sheet = (await exported(project, 'csv')).replace('rustey', 'rusty');
  const [line] = (await merge(project, 'a.csv', sheet)).project.pools.get(CRATE).lines;
  expect(line.id).toBe(key.id);
  expect(needsReview(line.translations[0], line.text)).toBe(true);
});

it('a line that is moved keeps its id and its translation', async () => {
  const { project: after, changes } = await merge(
    project,
    'a.csv',
    `id,room,object,text\n${key.id},Pier,Box,${key.text}`,
  );
  expect(after.pools.get('rooms/Pier/props/Box:click').lines).toEqual([key]);
  expect(after.pools.get(CRATE).lines).toEqual([two, three]);
  expect(countChanges(changes)).toEqual(['1 line moved', '1 pool added', '1 object added']);
});

it('a row that is copied, id and all, gets an id of its own', async () => {
  const sheet = `id,room,object,text\n${key.id},Pier,Crate,${key.text}\n${key.id},Pier,Box,${key.text}`;
  const { project: after, notes } = await merge(project, 'a.csv', sheet);
  expect(after.pools.get(CRATE)).toBe(project.pools.get(CRATE));
  expect(after.pools.get('rooms/Pier/props/Box:click').lines[0].id).not.toBe(key.id);
  expect(notes).toEqual([expect.stringMatching(/repeats an earlier id.*row 3/)]);
});

it('without ids, lines are matched by their words, and none is removed', async () => {
  const sheet = 'object,emotion,text\nCrate,sad,Two.\nCrate,,New.';
  const { project: after } = await merge(project, 'a.csv', sheet);
  expect(after.pools.get(CRATE).mode).toBe('next');
  expect(after.pools.get(CRATE).lines.slice(0, 2)).toEqual([
    key,
    { id: two.id, text: '(sad): Two. #note Softly.' },
  ]);
  expect(textsOf(after, CRATE).slice(2).sort()).toEqual(['New.', 'Three.']);
});

it('rows in a new order reorder the pool', async () => {
  const sheet = ['id,object,text', ...[three, two, key].map(({ id, text }) => `${id},Crate,${text}`)];
  const { project: after } = await merge(project, 'a.csv', sheet.join('\n'));
  expect(after.pools.get(CRATE).lines).toEqual([three, two, key]);
});

it.each(['json', 'gdscript', 'csv', 'xlsx'])(
  'its own %s export changes nothing in a project',
  async (format) => {
    const name = `lines.${format === 'gdscript' ? 'gd' : format}`;
    expect((await merge(project, name, await exported(project, format))).changes).toEqual([]);
  },
);

it('a text that was cleared in the sheet erases no line', async () => {
  const sheet = (await exported(project, 'csv')).replace(',,,Three.', ',sad,,');
  const { project: after, notes } = await merge(project, 'a.csv', sheet);
  expect(after).toBe(project);
  expect(notes).toEqual(['Lines that are blank in the file were kept: “Three.”.']);
});

it('accents that were saved as two characters are no change, and control characters are pointed out', async () => {
  const cafe = projectOf({ [CRATE]: { lines: ['Café.'] } });
  const sheet = await exported(cafe, 'csv');
  expect((await merge(cafe, 'a.csv', sheet.normalize('NFD'))).changes).toEqual([]);
  expect((await merge(cafe, 'a.csv', sheet.replace('Café', 'Café\0'))).notes).toEqual([
    expect.stringMatching(/control characters.*row 2/),
  ]);
});
