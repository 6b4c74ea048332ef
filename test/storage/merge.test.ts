import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { mergeProjects } from '../../src/project/merge';
import { Table } from '../../src/project/table';
import {
  A1,
  A2,
  A3,
  anyEdits,
  applyEdits,
  CRATE,
  crate,
  GULL,
  harbour,
  linesOf,
  plain,
  pool,
  textsOf,
  withPools,
} from './projects';

const base = harbour();
const choosing = (choice, ours, theirs) =>
  mergeProjects(
    base,
    ours,
    theirs,
    new Map(mergeProjects(base, ours, theirs).conflicts.map(({ key }) => [key, choice])),
  ).project;
const renamed = (from: string, to: string) => {
  const move = (table) => Table.of([...table].map(([key, value]) => [key.replace(from, to), value]));
  return { ...base, objects: move(base.objects), pools: move(base.pools) };
};

describe('merging by line id', () => {
  it('joins edits to neighbouring lines, and keeps each side’s new lines together', () => {
    const ours = crate('a1 A box.', A2, A3, 'o1 Ours.', 'o2 Ours again.');
    const theirs = crate('t0 First.', A1, 'a2 Still a box.', 't1 Theirs.', 't2 Theirs again.');
    const { project, conflicts } = mergeProjects(base, ours, theirs);
    expect(conflicts).toEqual([]);
    expect(textsOf(project, CRATE)?.join(' ')).toBe(
      'First. A box. Still a box. Ours. Ours again. Theirs. Theirs again.',
    );
    expect(project.pools.get(GULL)).toBe(ours.pools.get(GULL));
  });

  it('reports two wordings of one line, and keeps both until someone chooses', () => {
    const [ours, theirs] = [crate('a1 A box.', A2), crate('a1 A chest.', A2)];
    const { project, conflicts } = mergeProjects(base, ours, theirs);
    expect(conflicts).toMatchObject([{ place: CRATE, subject: 'line', ours: 'A box.', theirs: 'A chest.' }]);
    expect(textsOf(project, CRATE)).toEqual(['A box.', 'A chest.', 'Still a crate.']);
    expect(choosing('ours', ours, theirs).pools.get(CRATE)).toEqual(ours.pools.get(CRATE));
    expect(choosing('theirs', ours, theirs).pools.get(CRATE)).toEqual(theirs.pools.get(CRATE));
  });

  it('asks about a line that one side deleted and the other reworded', () => {
    const [ours, theirs] = [crate(A1, A3), crate(A1, 'a2 Yet a crate.', A3)];
    const { project, conflicts } = mergeProjects(base, ours, theirs);
    expect(conflicts).toMatchObject([{ ours: undefined, theirs: 'Yet a crate.', chosen: 'theirs' }]);
    expect(project.pools.get(CRATE)).toEqual(theirs.pools.get(CRATE));
    expect(textsOf(choosing('ours', ours, theirs), CRATE)).toHaveLength(2);
  });

  it('asks once about a deleted object that the other side wrote for, and brings it back whole', () => {
    const ours = { ...base, pools: base.pools.without(CRATE), objects: Table.of([['characters/Gull', {}]]) };
    const theirs = crate(A1, A2, A3, 't1 New.');
    const { project, conflicts } = mergeProjects(base, ours, theirs);
    expect(conflicts).toMatchObject([{ place: CRATE, subject: 'pool' }]);
    expect(plain(project)).toEqual(plain(theirs));
    expect(plain(choosing('ours', ours, theirs))).toEqual(plain(ours));
  });

  it('takes one side’s order with the other’s words, and asks when both reordered', () => {
    const { project } = mergeProjects(base, crate(A1, 'a2 Two.', A3), crate(A3, A2, A1));
    expect(textsOf(project, CRATE)).toEqual(['It has not changed.', 'Two.', 'A crate.']);
    expect(mergeProjects(base, crate(A2, A1, A3), crate(A3, A2, A1)).conflicts).toMatchObject([
      { subject: 'order of the lines' },
    ]);
  });

  it('lets an edit follow a line into another pool', () => {
    const ours = withPools(base, { [CRATE]: pool(A2, A3), [GULL]: pool('b1 Mine.', A1) });
    const { project, conflicts } = mergeProjects(base, ours, crate('a1 A box.', A2, A3));
    expect([conflicts, textsOf(project, GULL)]).toEqual([[], ['Mine.', 'A box.']]);
  });

  it.each([
    ['an object', 'Crate', 'Box'],
    ['a room', 'Pier', 'Quay'],
  ])('lets new lines and pools follow %s that the other side renamed', (_, from, to) => {
    const look = CRATE.replace('click', 'look_at');
    const writer = withPools(base, { [CRATE]: pool(A1, A2, A3, 't1 New.'), [look]: pool('t2 Wood.') });
    for (const [ours, theirs] of [
      [renamed(from, to), writer],
      [writer, renamed(from, to)],
    ]) {
      const { project, conflicts } = mergeProjects(base, ours, theirs);
      expect(conflicts).toEqual([]);
      expect(writeProjectFile(project)).not.toContain(from);
      expect(textsOf(project, CRATE.replace(from, to))).toHaveLength(4);
      expect(textsOf(project, look.replace(from, to))).toEqual(['Wood.']);
    }
  });

  it('asks once when the two sides gave an object different names', () => {
    const { conflicts } = mergeProjects(base, renamed('Crate', 'Box'), renamed('Crate', 'Chest'));
    expect(conflicts).toMatchObject([{ subject: 'new place', theirs: CRATE.replace('Crate', 'Chest') }]);
  });

  it('merges translations by language, and settings by field', () => {
    const side = (locale: string, settings: object) => {
      const lines = [{ id: 'b1', text: 'Mine.', translations: [{ locale, text: locale, source: 'Mine.' }] }];
      return { ...withPools(base, { [GULL]: { mode: 'next', lines, ...settings } }), locales: [locale] };
    };
    const { project, conflicts } = mergeProjects(
      base,
      side('fr', { mode: 'loop' }),
      side('de', { walk: true }),
    );
    expect([conflicts, project.locales]).toEqual([[], ['de', 'fr']]);
    expect(project.pools.get(GULL)).toMatchObject({
      mode: 'loop',
      walk: true,
      lines: [{ translations: [{ locale: 'de' }, { locale: 'fr' }] }],
    });
    expect(
      mergeProjects(base, side('fr', { mode: 'loop' }), side('fr', { mode: 'once' })).conflicts,
    ).toMatchObject([{ subject: 'mode', ours: 'loop', theirs: 'once' }]);
  });

  it('keeps every word that either side wrote, and gives a file that needs no mending', () => {
    fc.assert(
      fc.property(anyEdits, anyEdits, fc.constantFrom('ours', 'theirs'), (left, right, choice) => {
        const [ours, theirs] = [applyEdits(base, left, 'o'), applyEdits(base, right, 't')];
        const { project } = mergeProjects(base, ours, theirs);
        const texts = (each) => linesOf(each).map(({ text }) => text);
        const written = [...texts(ours), ...texts(theirs)].filter((text) => !texts(base).includes(text));
        expect(texts(project)).toEqual(expect.arrayContaining(written));
        for (const each of [project, choosing(choice, ours, theirs)]) {
          const again = readProjectFile(writeProjectFile(each), (repair) => expect.fail(repair));
          expect(plain(again)).toEqual(plain(each));
        }
      }),
      { numRuns: 1000 },
    );
  });

  it('gives exactly the other side when one side changed nothing, or both did the same', () => {
    const copy = (project) => readProjectFile(writeProjectFile(project));
    fc.assert(
      fc.property(anyEdits, (edits) => {
        const side = applyEdits(base, edits, 'o');
        for (const [ours, theirs] of [
          [side, copy(base)],
          [copy(base), side],
          [side, copy(side)],
        ]) {
          const { project, conflicts } = mergeProjects(base, ours, theirs);
          expect([plain(project), conflicts]).toEqual([plain(side), []]);
        }
      }),
      { numRuns: 500 },
    );
  });
});
