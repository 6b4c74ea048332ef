import { MODES } from '../src/markup/modes';
import { Memory } from '../src/playback/memory';
import { completeProject } from '../src/project/complete';
import { linesWithDerivedIds } from '../src/project/lines/lineIds';
import { emptyProject, type Pool, type Project } from '../src/project/project';
import { Table } from '../src/project/table';

export const POOL_LINES = 10;
const OBJECTS_A_ROOM = 25;
const WORDS =
  `the a my that old wet rusty quiet heavy small crate rope lamp gull tide door key boat coat window
  is was looks smells seems never still almost rather very open shut cold salty broken empty here again today enough`.split(
    /\s+/,
  );
const CAST = ['Mara', 'Gull', 'Tobbin', 'Olga', 'Pip'];
const EMOTIONS = ['happy', 'sad', 'cross', 'bored'];

/** The same game for the same size: pools of ten, two to an object. A fifth of lines have a cue, and a twentieth each a form or a tag. */
export function generateProject(lineCount: number): Project {
  const chance = new Memory(1, 'bench');
  const oneOf = (options: readonly string[]): string =>
    options[Math.floor(chance.draw() * options.length)] ?? '';
  const words = (count: number): string => Array.from({ length: count }, () => oneOf(WORDS)).join(' ');
  const line = (): string => {
    const kind = chance.draw();
    const text = `It ${words(5 + Math.floor(chance.draw() * 8))}`;
    if (kind < 0.1) return `(${oneOf(EMOTIONS)}): ${text}.`;
    if (kind < 0.2) return `${oneOf(CAST)}(${oneOf(EMOTIONS)})[4]: ${text}.`;
    if (kind < 0.25) return `${text} {${words(1)}|${words(2)}}.`;
    return kind < 0.3
      ? `${text}. ${oneOf(['#x2', '#once', '#if $coins > 2', '#set $coins += 1'])}`
      : `${text}.`;
  };
  const pools = Array.from({ length: lineCount / POOL_LINES }, (_, index): [string, Pool] => {
    const object = index >> 1;
    const address = `rooms/Room${Math.floor(object / OBJECTS_A_ROOM)}/props/Thing${object}:${index % 2 ? 'right_click' : 'click'}`;
    return [
      address,
      {
        mode: MODES[index % 4] ?? 'random',
        lines: linesWithDerivedIds(address, Array.from({ length: POOL_LINES }, line)),
      },
    ];
  });
  return completeProject({
    ...emptyProject(`${lineCount} lines`),
    variables: Table.of([['coins', 0]]),
    objects: Table.of(
      [...CAST.map((name) => `characters/${name}`), 'items/Key', 'items/Rope'].map((path) => [path, {}]),
    ),
    pools: Table.of(pools),
  });
}

const INK_MODES = { random: 'shuffle', next: 'stopping', shuffle: 'shuffle', loop: 'cycle', once: 'once' };

/** A knot for each pool, in the order of the addresses. Cues are text to ink, and tags are left out, which spares it work. */
export function inkOf(project: Project): string {
  return project.pools
    .values()
    .map(({ mode, lines }, index) => {
      const options = lines.map(
        ({ text }) =>
          `- ${text
            .replace(/ #.*/, '')
            .replace(/[[\]():]/g, '\\$&')
            .replace('{', '{~')}`,
      );
      return [`=== pool${index}`, `{${INK_MODES[mode]}:`, ...options, '}', '-> DONE'].join('\n');
    })
    .join('\n');
}
