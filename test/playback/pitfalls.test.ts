import { describe, expect, it } from 'vitest';
import { Session } from '../../src/playback/session';
import { changePool, deletePool } from '../../src/project/edits/pools';
import { libraryOf } from '../../src/project/library';
import { CRATE, hear, projectOf, sessionOf } from '../support/projects';

const SEA = 'rooms/Pier/hotspots/Sea:click';
const poolOf = (mode, ...lines) => projectOf({ [CRATE]: { mode, lines } });
const repeats = (heard) => heard.filter((text, index) => text === heard[index - 1]).length;

describe('selection', () => {
  it('every round of a shuffle holds every line, and none comes twice running', () => {
    const heard = hear(sessionOf(poolOf('shuffle', 'A', 'B', 'C')), CRATE, 30_000);
    const rounds = Array.from({ length: 10_000 }, (_, round) =>
      heard
        .slice(round * 3, round * 3 + 3)
        .sort()
        .join(''),
    );
    expect(new Set(rounds)).toEqual(new Set(['ABC']));
    expect(repeats(heard)).toBe(0);
  });

  it('two pools under one seed, and one pool under neighbouring seeds, are unrelated', () => {
    const pool = { mode: 'random', lines: ['A', 'B', 'C', 'D'] };
    const project = projectOf({ [CRATE]: pool, [SEA]: pool });
    const crate = hear(sessionOf(project), CRATE, 8000);
    for (const other of [hear(sessionOf(project), SEA, 8000), hear(sessionOf(project, 2), CRATE, 8000)]) {
      expect(crate.filter((text, index) => text === other[index]).length / 8000).toBeCloseTo(0.25, 1);
    }
  });

  it('clicking one object never changes what another says', () => {
    const pool = { mode: 'random', lines: ['A {1|2}', 'B', 'C'] };
    const project = projectOf({ [CRATE]: pool, [SEA]: pool });
    const session = sessionOf(project);
    const interleaved = Array.from({ length: 50 }, () => hear(session, SEA, 1) && hear(session, CRATE, 1)[0]);
    expect(interleaved).toEqual(hear(sessionOf(project), CRATE, 50));
  });

  it('one line in random is said twice, and an empty pool falls back', () => {
    const project = projectOf({
      [CRATE]: { mode: 'random', lines: ['A'] },
      [SEA]: { lines: [] },
      'game:click': { lines: ['No.'] },
    });
    expect([...hear(sessionOf(project), CRATE, 2), ...hear(sessionOf(project), SEA, 1)]).toEqual([
      'A',
      'A',
      'No.',
    ]);
  });

  it('two equal forms in a line give all four results', () => {
    expect(new Set(hear(sessionOf(poolOf('random', '{tick|tock} {tick|tock}')), CRATE, 100)).size).toBe(4);
  });

  it('weights 2, 1, 1 in random give shares of 40, 30, 30', () => {
    const heard = hear(sessionOf(poolOf('random', 'A #x2', 'B', 'C')), CRATE, 100_000);
    expect(
      ['A', 'B', 'C'].map((text) => Math.round(heard.filter((each) => each === text).length / 1000)),
    ).toEqual([40, 30, 30]);
  });
});

describe('text', () => {
  it.each([
    'It reads "C:\\new\\tmp" >_< 100% #1',
    '[sighs] Fine.',
    'That is [i]not[/i] cheese.',
    'A crab 🦀',
    '𠮷田の鍵',
  ])('%s is said as it is written', (text) =>
    expect(hear(sessionOf(poolOf('next', text)), CRATE, 1)).toEqual([text]),
  );
});

describe('saves', () => {
  const project = poolOf('next', 'A', 'B', 'C');
  const savedAfterTwo = () => {
    const session = sessionOf(project);
    hear(session, CRATE, 2);
    return JSON.parse(JSON.stringify(session.save()));
  };

  it('a line inserted by a patch is heard next', () => {
    const lines = project.pools.get(CRATE).lines.toSpliced(1, 0, { id: 'x', text: 'X' });
    const session = Session.restore(libraryOf(changePool(CRATE, { lines })(project)), savedAfterTwo());
    expect(hear(session, CRATE, 3)).toEqual(['X', 'C', 'C']);
  });

  it('a save that names a deleted pool loads', () => {
    expect(
      Session.restore(libraryOf(deletePool(CRATE)(project)), savedAfterTwo()).click(CRATE).pool,
    ).toBeNull();
  });
});
