import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reportOn } from '../../src/app/check/simulation/poolReport';
import { MODES } from '../../src/markup/modes';
import { rankLines } from '../../src/playback/simulation/players';
import { sharesOf } from '../../src/playback/simulation/shares';
import { Trial } from '../../src/playback/simulation/trial';
import { waitsOf } from '../../src/playback/simulation/waits';
import { finish } from '../../src/playback/work';
import { markNeedsNothing } from '../../src/project/coverage/needsNothing';
import { playgroundOf } from '../../src/project/coverage/playground';
import { libraryOf } from '../../src/project/library';
import { CRATE, hear, projectOf, sessionOf, textOf } from '../support/projects';

function trialOf(mode, lines, others = {}, setUp = () => {}) {
  const project = projectOf({ [CRATE]: { mode, lines }, ...others });
  const stage = sessionOf(project);
  setUp(stage);
  return new Trial(CRATE, project.pools.get(CRATE), stage);
}
const percents = (trial) => finish(sharesOf(trial)).lines.map(({ share }) => Math.round(share * 100));
const waits = (trial) => finish(waitsOf(trial, finish(sharesOf(trial))));

describe('a pool’s shares', () => {
  it('are 40/30/30 for weights 2, 1, 1 in random, since repeats are barred', () => {
    const { lines, exact } = finish(sharesOf(trialOf('random', ['A #x2', 'B', 'C'])));
    expect(lines.map(({ share }) => share)).toEqual([0.4, 0.3, 0.3]);
    expect(exact).toBe(true);
  });

  it.each([
    ['random', ['A #x9', 'B'], [50, 50]],
    ['random', ['A', 'A', 'B'], [25, 25, 50]],
    ['random', ['A'], [100]],
    ['shuffle', ['A #x5', 'B', 'C #x0'], [50, 50, 0]],
    ['next', ['A', 'B', 'C #once'], [0, 100, 0]],
    ['loop', ['Hi #first', 'A', 'B'], [0, 50, 50]],
    ['once', ['A', 'B'], [0, 0]],
  ])('in %s of %j are %j', (mode, lines, expected) => {
    expect(percents(trialOf(mode, lines))).toEqual(expected);
  });

  it('agree with what playing gives, for any mode and tags', () => {
    const tag = fc.constantFrom(
      '',
      '',
      ' #x3',
      ' #x0.5',
      ' #x0',
      ' #once',
      ' #first',
      ' #else',
      ' #if $no',
      ' #if true #once',
      ' #if true',
    );
    const line = fc.tuple(fc.constantFrom(...'ABCD'), tag).map((parts) => parts.join(''));
    const agree = (mode, texts) => {
      const trial = trialOf(mode, texts);
      const picks = finish(trial.firstPicks(3100)).map(({ lineId }) => lineId);
      for (const { line, share, reached } of finish(sharesOf(trial)).lines) {
        expect(reached).toBe(picks.includes(line.id));
        expect(Math.abs(picks.slice(100).filter((id) => id === line.id).length / 3000 - share)).toBeLessThan(
          0.04,
        );
      }
    };
    fc.assert(fc.property(fc.constantFrom(...MODES), fc.array(line, { minLength: 1, maxLength: 6 }), agree));
  });

  it('say why a line is never reached, and follow the stage’s variables and inventory', () => {
    const lines = ['Open #if $open and has Key', 'Shut #else'];
    const opened = (stage) => stage.variables.set('open', true);
    const [open] = finish(sharesOf(trialOf('random', lines, {}, opened))).lines;
    expect(open).toMatchObject({ reached: false, why: { kind: 'condition', part: 'has Key' } });
    expect(
      percents(trialOf('random', lines, {}, (stage) => opened(stage) && stage.inventory.add('Key'))),
    ).toEqual([100, 0]);
  });

  it('know what was clicked', () => {
    expect(percents(trialOf('random', ['A #if $object == "Crate"', 'B #else']))).toEqual([100, 0]);
  });

  it('are counted when the pool, or a phrase in it, sets what its conditions read', () => {
    const phrase = { 'phrases/knock': { lines: ['Knock #set $n += 1'] } };
    const { lines, exact } = finish(
      sharesOf(trialOf('random', ['{@knock} #if $n < 3', 'Go away #else'], phrase)),
    );
    expect(exact).toBe(false);
    expect(lines.map(({ share, reached }) => [Math.round(share * 100), reached])).toEqual([
      [0, true],
      [100, true],
    ]);
  });
});

describe('the strip', () => {
  it('shows what the stage goes on to say, and leaves the stage as it was', () => {
    const project = projectOf({ [CRATE]: { mode: 'shuffle', lines: ['A #set $a', 'B {x|y}', 'C'] } });
    const stage = sessionOf(project, 7);
    hear(stage, CRATE, 2);
    const before = stage.save();
    const picks = finish(new Trial(CRATE, project.pools.get(CRATE), stage).nextPicks(30));
    expect(stage.save()).toEqual(before);
    expect(picks.map(textOf)).toEqual(hear(stage, CRATE, 30));
  });

  it('shows another mode from the first click, with no fallback', () => {
    const trial = trialOf('random', ['A', 'B'], { 'game:click': { lines: ['No.'] } }, (stage) =>
      hear(stage, CRATE, 3),
    );
    expect(finish(trial.inMode('once').firstPicks(3)).map(textOf)).toEqual(['A', 'B', '']);
  });
});

describe('the waits', () => {
  it('are 3.5 clicks to a repeat and 4 to everything, for three lines in random', () => {
    const { repeat, everything } = waits(trialOf('random', ['A', 'B', 'C']));
    expect(repeat).toMatchObject({ least: 3, most: 4, part: 1 });
    expect(repeat.mean).toBeCloseTo(3.5, 1);
    expect(Math.abs(everything.mean - 4)).toBeLessThan(0.1);
  });

  it('are certain in shuffle, and leave out what cannot be reached', () => {
    const { repeat, everything } = waits(trialOf('shuffle', ['A', 'B', 'C', 'D #if $no']));
    expect([repeat.least, repeat.most, everything.least, everything.most]).toEqual([4, 4, 3, 3]);
  });

  it('have no repeat in once', () => {
    expect(waits(trialOf('once', ['A', 'B']))).toMatchObject({ repeat: undefined, everything: { mean: 2 } });
  });

  it('tell a line heard again from the same words heard again', () => {
    expect(waits(trialOf('next', ['{loop: a|b|c}']))).toMatchObject({
      repeat: { mean: 2 },
      sameWords: { mean: 4 },
    });
  });
});

describe.each([
  ['long sentences', ['a', 'b']],
  ['nothing', ['{|}']],
])('phrases that multiply into %s', (_, last) => {
  const phrases = Object.fromEntries(
    [0, 1, 2, 3, 4, 5].map((level) => [
      `phrases/p${level}`,
      { lines: level < 5 ? [`{@p${level + 1}}`.repeat(9)] : last },
    ]),
  );
  const lines = [
    'One {@p0} #if $n < 3 #set $n += 1',
    'Two {@p1}',
    ...Array.from({ length: 20 }, (_, at) => `${at} {@p0}`),
  ];
  const project = projectOf({ [CRATE]: { mode: 'random', lines }, ...phrases }, { cast: [] });

  it('stop a pool’s simulation after a few hundred clicks, with a result that says so', () => {
    const work = reportOn(CRATE, project.pools.get(CRATE), sessionOf(project));
    let step = work.next();
    for (let pauses = 0; !step.done && pauses < 500; pauses++) step = work.next();
    expect(step).toMatchObject({ done: true, value: { isCutShort: true, waits: { players: 1 } } });
    expect(step.value.shares.lines.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1);
    expect(step.value.sentences).toHaveLength(lines.length);
  });

  it('stop a crowd, and the ranking says at which player', () => {
    const ranking = finish(
      rankLines(libraryOf(project), playgroundOf(project), { players: 100, clicks: 300 }),
    );
    expect(ranking.stoppedShortOf).toBe(100);
    expect(ranking.players).toBeLessThan(5);
    expect(ranking.lines.length).toBeGreaterThan(0);
  });
});

it('ordinary phrases cut no simulation short', () => {
  const oaths = { lines: Array.from({ length: 40 }, (_, at) => `Oath ${at}`) };
  const project = projectOf({
    [CRATE]: { mode: 'random', lines: ['{@oath}, {a|b} {@oath}', 'B {@oath}'] },
    'phrases/oath': oaths,
  });
  expect(finish(reportOn(CRATE, project.pools.get(CRATE), sessionOf(project))).isCutShort).toBe(false);
  expect(
    finish(rankLines(libraryOf(project), playgroundOf(project), { players: 100, clicks: 300 }))
      .stoppedShortOf,
  ).toBeUndefined();
});

describe('a crowd of players', () => {
  const pools = {
    [CRATE]: { mode: 'random', lines: ['A', 'B', 'C'] },
    'rooms/Pier/props/Rope:click': { lines: ['Rope. #if has Key', 'Later. #else'] },
    'game:right_click': { lines: ['No.'] },
  };
  const rank = (project) =>
    finish(rankLines(libraryOf(project), playgroundOf(project), { players: 50, clicks: 200 }));

  it('hears a one-line fallback most, comes by the items, and accounts for every click', () => {
    const { lines, outcomes, distinctLines } = rank(projectOf(pools, { cast: [], items: ['Key', 'Cup'] }));
    expect(lines[0]).toMatchObject({ address: 'game:right_click', players: 50 });
    expect(distinctLines).toBe(6);
    expect(outcomes.fresh + outcomes.repeat).toBe(lines.reduce((sum, { times }) => sum + times, 0));
    expect(Object.values(outcomes).reduce((sum, count) => sum + count)).toBe(10_000);
  });

  it('gives each of two objects and two verbs a quarter of the clicks', () => {
    const { lines } = rank(projectOf(pools, { cast: [] }));
    expect(lines.slice(0, 2).map(({ times }) => Math.round(times / 500))).toEqual([10, 5]);
  });

  it('does not count a click as silent when it needs nothing', () => {
    const project = projectOf({ [CRATE]: { lines: ['A'] } }, { cast: [] });
    const { silent } = rank(project).outcomes;
    expect(silent).toBeGreaterThan(4000);
    const marked = markNeedsNothing(['rooms/Pier/props/Crate:right_click'], true)(project);
    expect(rank(marked).outcomes).toMatchObject({ silent: 0, quiet: silent });
  });

  it('finds nothing in an empty game', () => {
    expect(rank(projectOf({}, { cast: [] })).lines).toEqual([]);
  });
});
