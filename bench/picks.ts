import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Story } from 'inkjs';
import { Session } from '../src/playback/session';
import { libraryOf } from '../src/project/library';
import { generateProject } from './generate';
import { compiledInk } from './inputs';
import { median, type Row, rowOf, SIZES } from './measure';

const { default: Persona } = createRequire(import.meta.url)('articulate-nlg');

const POOLS = 200;
const ROUNDS = 7;
const ROUND_MILLISECONDS = 200;

/** Microseconds for one pick, going round the pools. A pick that says nothing fails the run. */
function timePicks(pick: (pool: number) => string | undefined): number {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    let picks = 0;
    for (; performance.now() - start < ROUND_MILLISECONDS; picks += POOLS) {
      for (let pool = 0; pool < POOLS; pool++) if (!pick(pool)) throw new Error('A pick said nothing.');
    }
    return ((performance.now() - start) * 1000) / picks;
  });
  return median(rounds);
}

function timeAll(size: number): { ours: number; ink: number; articulate: number } {
  const project = generateProject(size);
  const addresses = project.pools.keys().slice(0, POOLS);
  const knots = addresses.map((_, index) => `pool${index}`);
  const session = new Session(libraryOf(project), 1);
  const story = new Story(readFileSync(compiledInk(size).path, 'utf8'));
  const persona = new Persona();
  persona.vocab = Object.fromEntries(
    project.pools.values().map(({ lines }, index) => {
      const [group, texts] = [{ group: `pool${index}` }, lines.map(({ text }) => text)];
      return [group.group, () => persona.cycle(group, ...texts)];
    }),
  );
  return {
    ours: timePicks((pool) => session.click(addresses[pool] ?? '').said[0]?.text),
    ink: timePicks((pool) => {
      story.ChoosePathString(knots[pool] ?? '');
      return story.ContinueMaximally();
    }),
    articulate: timePicks((pool) => persona.articulate(knots[pool])),
  };
}

export function benchPicks(): Row[] {
  const times = SIZES.map(timeAll);
  return [
    rowOf(
      'One pick in TypeScript',
      times.map(({ ours }) => ours),
      'µs',
    ),
    rowOf(
      'One pick in inkjs',
      times.map(({ ink }) => ink),
      'µs',
    ),
    rowOf(
      'One `cycle` in articulate-nlg',
      times.map(({ articulate }) => articulate),
      'µs',
    ),
    rowOf(
      'Times faster than inkjs',
      times.map(({ ours, ink }) => ink / ours),
      '×',
      { least: 20 },
    ),
    rowOf(
      'Times faster than articulate-nlg',
      times.map(({ ours, articulate }) => articulate / ours),
      '×',
      { least: 5 },
    ),
  ];
}
