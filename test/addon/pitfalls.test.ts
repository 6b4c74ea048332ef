import { describe, expect, test } from 'vitest';
import { writeLinesJson } from '../../src/formats/linesJson';
import { Table } from '../../src/project/table';
import { playSessions } from '../support/godot';
import { CRATE, projectOf } from '../support/projects';
import { linesFile, resultOfStatements, textsSaid } from './support';

const ROPE = 'rooms/Pier/props/Rope:click';
const times = (count, step) => new Array(count).fill(step);

async function hear(pools, steps, seed = 1) {
  const [results] = await playSessions([{ lines: linesFile(pools), seed, steps }]);
  return textsSaid(results);
}

describe('selection in Godot', () => {
  test('every round of a shuffle holds all its lines, and none is said twice running', async () => {
    const heard = await hear({ [CRATE]: { mode: 'shuffle', lines: ['A', 'B', 'C'] } }, times(30_000, CRATE));
    const rounds = heard.join('').match(/.../g);
    expect(rounds).toHaveLength(10_000);
    expect(new Set(rounds.map((round) => [...round].sort().join('')))).toEqual(new Set(['ABC']));
    expect(heard.join('')).not.toMatch(/(.)\1/);
  });

  test('two pools with one seed, and one pool with neighbouring seeds, have unrelated orders', async () => {
    const pool = { mode: 'shuffle', lines: ['A', 'B', 'C', 'D'] };
    const steps = [...times(4, CRATE), ...times(4, ROPE)];
    const lines = linesFile({ [CRATE]: pool, [ROPE]: pool });
    const results = await playSessions(Array.from({ length: 480 }, (_, seed) => ({ lines, seed, steps })));
    const orders = results.map((each) => textsSaid(each).join('').match(/..../g));
    expect(new Set(orders.map(([crate]) => crate)).size).toBe(24);
    // By chance, 1 in 24 agree.
    expect(orders.filter(([crate, rope]) => crate === rope).length).toBeLessThan(40);
    expect(orders.filter(([crate], seed) => crate === orders[seed + 1]?.[0]).length).toBeLessThan(40);
  });

  test('one random line is said twice, and an empty pool leaves it to the fallback', async () => {
    const random = (...lines) => ({ mode: 'random', lines });
    const pools = { [CRATE]: random('A'), [ROPE]: random(), 'game:click': random('Game') };
    expect(await hear(pools, [CRATE, CRATE, ROPE, ['pick_from', 'random', []]])).toEqual([
      'A',
      'A',
      'Game',
      '',
    ]);
  });

  test('the game’s randi() and the picks leave each other alone', async () => {
    const { result } = await resultOfStatements(`
      var runs: Array[Array] = []
      for doing: String in ["pick", "roll", "pick and roll"]:
      \tseed(5)
      \tLines.reset()
      \tLines.set_seed(3)
      \tvar picks: Array = []
      \tvar rolls: Array = []
      \tfor count: int in 20:
      \t\tif "pick" in doing: picks.append(Lines.pick_from(["A", "B {c|d}", "E"], "random"))
      \t\tif "roll" in doing: rolls.append(randi())
      \truns.append([picks, rolls])
      return runs`);
    const [[picks], [, rolls], both] = result;
    expect(both).toEqual([picks, rolls]);
    expect([picks.length, rolls.length]).toEqual([20, 20]);
  });

  test('a game with no seed gets a fresh one, and leaves randi() alone in doing so', async () => {
    const { result } = await resultOfStatements(`
      seed(5)
      var roll: int = randi()
      seed(5)
      var first: String = Lines.save_state()
      await get_tree().process_frame
      Lines.reset()
      return [roll == randi(), first == Lines.save_state()]`);
    expect(result).toEqual([true, false]);
  });

  test('two equal forms give all four results', async () => {
    const heard = await hear(
      { [CRATE]: { mode: 'next', lines: ['{tick|tock} {tick|tock}'] } },
      times(60, CRATE),
    );
    expect(new Set(heard).size).toBe(4);
  });

  test('weights 2, 1, 1 in random give 40, 30 and 30 in a hundred', async () => {
    const heard = await hear(
      { [CRATE]: { mode: 'random', lines: ['A #x2', 'B', 'C'] } },
      times(10_000, CRATE),
    );
    const share = (text) => Math.round(heard.filter((each) => each === text).length / 200) * 2;
    expect(['A', 'B', 'C'].map(share)).toEqual([40, 30, 30]);
  });

  test('each array has its own memory, a key keeps equal ones apart, and none is changed', async () => {
    const { result } = await resultOfStatements(`
      var one: PackedStringArray = ["A", "B", "C"]
      var said: Array = []
      for key: String in ["", "", "left", "right", "left"]:
      \tsaid.append(Lines.pick_from(one, "next", key)[0]["text"])
      \tsaid.append(Lines.pick_from(["x", "y"], "next", key)[0]["text"])
      return ["".join(said), one]`);
    expect(result).toEqual(['AxByAxAxBy', ['A', 'B', 'C']]);
  });
});

describe('text in Godot', () => {
  test('backslashes, brackets, emoji and both directions come through the JSON export whole', async () => {
    const lines = [
      'It reads "C:\\new\\tmp" >_< 100% #1',
      ...[
        '[sighs] Fine.',
        'That is [i]not[/i] cheese.',
        'A crab 🦀',
        '𠮷田の鍵',
        '\u202bمرحبا\u202c',
        '\uFEFFmark',
        'a\u0007\u2028b',
      ],
    ];
    const json = writeLinesJson(projectOf({ [CRATE]: { lines: [...lines, 'half \ud83e and \0'] } }));
    const [results] = await playSessions([{ steps: times(lines.length + 1, CRATE) }], {
      'linepool/lines.json': json,
    });
    expect(textsSaid(results)).toEqual([...lines, 'half \uFFFD and \uFFFD']);
  });
});

describe('translation in Godot', () => {
  test('the game follows Godot’s locale, keeps its place, and falls back to the source', async () => {
    const french = (text) => [{ locale: 'fr', text, source: '' }];
    const lines = [
      { id: 'a', text: 'One.', translations: french('Un.') },
      {
        id: 'b',
        text: 'Two {$object}. #set $n = 2',
        translations: french('(ravi): Deux {$object}. #note doux'),
      },
      { id: 'c', text: 'Three {$n}.' },
      { id: 'd', text: 'Four.', translations: french('Quatre.') },
    ];
    const project = {
      ...projectOf({}),
      objects: Table.of([['rooms/Pier/props/Crate', { title: 'crates', translations: french('caisses') }]]),
      pools: Table.of([[CRATE, { mode: 'next', lines }]]),
    };
    const steps = [
      CRATE,
      ['locale', 'fr_CA'],
      CRATE,
      CRATE,
      CRATE,
      ['pick_from', 'next', ['One.'], CRATE],
      ['locale', 'ja'],
      CRATE,
    ];
    const [results] = await playSessions([{ lines: writeLinesJson(project), steps }]);
    expect(textsSaid(results)).toEqual(['One.', 'Deux caisses.', 'Three 2.', 'Quatre.', 'Un.', 'Four.']);
    expect(results[2][0].emotion).toBe('ravi');
  });
});
