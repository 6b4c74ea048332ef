import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { isConflicted, readConflictedFile } from '../../src/formats/projectFile/conflicted';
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

/** Commits each side on a branch of a real repository, and gives the file as `git merge` leaves it. */
function gitMerge(ours, theirs, style = 'merge', start = base) {
  const cwd = mkdtempSync(join(tmpdir(), 'linepool-git-'));
  const file = join(cwd, 'Harbour.linepool.json');
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
  const settings = ['user.name=Test', 'user.email=test@example.invalid', `merge.conflictStyle=${style}`];
  const git = (...args) =>
    spawnSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], { cwd, env });
  const commit = (project) => {
    writeFileSync(file, writeProjectFile(project));
    git('add', '.');
    expect(git('commit', '--allow-empty', '-m', 'Write').status).toBe(0);
  };
  try {
    git('init', '-b', 'ours');
    commit(start);
    git('checkout', '-b', 'theirs');
    commit(theirs);
    const stat = git('diff', '--numstat', 'ours').stdout.toString();
    git('checkout', 'ours');
    commit(ours);
    const clean = git('merge', '--no-edit', 'theirs').status === 0;
    return { clean, stat, text: readFileSync(file, 'utf8') };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

describe('a project file in git', () => {
  it('shows a one-word edit, and a new last line, as one line of a diff', () => {
    expect(gitMerge(base, crate('a1 A box.', A2, A3)).stat).toMatch(/^1\t1\t/);
    expect(gitMerge(base, crate(A1, A2, A3, 'a4 New.')).stat).toMatch(/^1\t0\t/);
  });

  it.each([
    ['lines to different pools', CRATE, GULL],
    ['pools to one object', 'rooms/Pier/props/Crate:right_click', 'rooms/Pier/props/Crate:item/Key'],
    ['a line to a pool, and a pool beside it', CRATE, 'rooms/Pier/props/Crate:walk_to'],
    ['objects to one room', 'rooms/Pier/props/Door1:click', 'rooms/Pier/props/Door2:click'],
    ['rooms', 'rooms/Attic/props/Lamp:click', 'rooms/Cellar/hotspots/Stairs:click'],
    ['the first items', 'items/Key:look_at', 'items/Rope:look_at'],
    ['the first phrases', 'phrases/greeting', 'phrases/farewell'],
    ['the first fallbacks', 'game:click', 'game:item'],
  ])('merges with no conflict when two writers add %s', (_, left, right) => {
    const add = (project, address, line) =>
      withPools(project, {
        [address]: { mode: 'next', lines: [...(base.pools.get(address)?.lines ?? []), ...pool(line).lines] },
      });
    const ours = add(base, left, 'o1 Ours.');
    const { clean, text } = gitMerge(ours, add(base, right, 't1 Theirs.'));
    expect(clean).toBe(true);
    expect(text).toBe(writeProjectFile(add(ours, right, 't1 Theirs.')));
  });
});

describe.each(['merge', 'diff3', 'zdiff3'])('a file with conflict markers in the style %s', (style) => {
  const open = (ours, theirs) => {
    const { text } = gitMerge(ours, theirs, style);
    expect(isConflicted(text)).toBe(true);
    expect(() => readProjectFile(text)).toThrow(/git's conflict markers, the first at line \d+/);
    return { text, ...readConflictedFile(text) };
  };

  it('opens with no question when both added to the end of one pool', () => {
    const { project, conflicts } = open(crate(A1, A2, A3, 'o1 Ours.'), crate(A1, A2, A3, 't1 Theirs.'));
    expect([conflicts, textsOf(project, CRATE)?.slice(3)]).toEqual([[], ['Ours.', 'Theirs.']]);
  });

  it('opens with no question when two new pools fell at the same place', () => {
    const [left, right] = [{ 'game:click': pool('o1 Ours.') }, { 'game:walk': pool('t1 Theirs.') }];
    const { project, conflicts } = open(withPools(base, left), withPools(base, right));
    expect([conflicts, plain(project)]).toEqual([[], plain(withPools(base, { ...left, ...right }))]);
  });

  it('offers two wordings of a line, also when saved with CRLF', () => {
    const { text, conflicts } = open(crate('a1 A box.', A2, A3), crate('a1 A chest.', A2, A3));
    expect(conflicts).toMatchObject([{ ours: 'A box.', theirs: 'A chest.' }]);
    const chosen = readConflictedFile(text.replaceAll('\n', '\r\n'), new Map([[conflicts[0].key, 'theirs']]));
    expect(plain(chosen.project)).toEqual(plain(crate('a1 A chest.', A2, A3)));
  });

  it('asks about a line that one deleted and the other reworded', () => {
    const { conflicts } = open(crate(A1, A3), crate(A1, 'a2 Yet a crate.', A3));
    expect(conflicts).toMatchObject([{ ours: undefined, theirs: 'Yet a crate.' }]);
  });

  describe.each([
    [
      'to another pool',
      (lines, [moved]) => ({ [CRATE]: lines.slice(1), [GULL]: [...base.pools.get(GULL).lines, moved] }),
    ],
    ['down its pool', (lines, [moved]) => ({ [CRATE]: [...lines.slice(1), moved] })],
    ['to a pool of its own', (lines, [moved]) => ({ [CRATE]: lines.slice(1), 'game:click': [moved] })],
  ])('when one side moves a line %s', (where, move) => {
    const french = (line, text) => ({ ...line, translations: [{ locale: 'fr', text, source: line.text }] });
    const lines = pool(A1, A2, A3, 'a4 Four.', 'a5 Five.').lines.map((line) =>
      french(line, `Vieux ${line.id}.`),
    );
    const having = (pools) =>
      withPools(
        { ...base, locales: ['fr'] },
        Object.fromEntries(
          Object.entries(pools).map(([address, each]) => [address, { mode: 'next', lines: each }]),
        ),
      );
    const start = having({ [CRATE]: lines, [GULL]: base.pools.get(GULL).lines });
    const moving = (first) => having({ [GULL]: base.pools.get(GULL).lines, ...move(lines, [first]) });
    const changing = (first) =>
      having({ [CRATE]: [first, ...lines.slice(1)], [GULL]: base.pools.get(GULL).lines });
    const merged = (first) =>
      [
        [moving(lines[0]), changing(first)],
        [changing(first), moving(lines[0])],
      ].map(([ours, theirs]) => {
        const { clean, text } = gitMerge(ours, theirs, style, start);
        return clean ? readProjectFile(text) : readConflictedFile(text).project;
      });

    it('keeps the other’s correction of its translation', () => {
      const corrected = french(lines[0], 'Une caisse.');
      for (const project of merged(corrected)) expect(plain(project)).toEqual(plain(moving(corrected)));
    });

    if (style === 'merge' && where !== 'down its pool')
      it('keeps the correction when a person keeps both sides', () => {
        const corrected = french(lines[0], 'Une caisse.');
        const { text } = gitMerge(moving(lines[0]), changing(corrected), style, start);
        const project = readProjectFile(text.replace(/^([<=>])\1{6}.*\n/gm, ''), () => {});
        expect(linesOf(project).find(({ id }) => id === corrected.id).translations).toEqual(
          corrected.translations,
        );
      });

    it('keeps the other’s rewording', () => {
      for (const project of merged({ ...lines[0], text: 'A box.' }))
        expect(linesOf(project).filter(({ text }) => text === 'A box.')).toHaveLength(1);
    });
  });

  it('keeps every word of any two writers', () => {
    fc.assert(
      fc.property(anyEdits, anyEdits, (left, right) => {
        const [ours, theirs] = [applyEdits(base, left, 'o'), applyEdits(base, right, 't')];
        const { clean, text } = gitMerge(ours, theirs, style);
        const project = clean ? readProjectFile(text) : readConflictedFile(text).project;
        const texts = (each) => linesOf(each).map((line) => line.text);
        const written = [...texts(ours), ...texts(theirs)].filter((each) => !texts(base).includes(each));
        expect(texts(project)).toEqual(expect.arrayContaining(written));
      }),
      { numRuns: 15 },
    );
  });
});

it('names the line of a conflict marker that is out of place', () => {
  const text = writeProjectFile(base).replace('  "name"', '<<<<<<< HEAD\n>>>>>>> theirs\n  "name"');
  expect(() => readConflictedFile(text)).toThrow(/marker out of place, at line 5/);
});
