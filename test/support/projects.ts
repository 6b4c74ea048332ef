import { Session } from '../../src/playback/session';
import { completeProject } from '../../src/project/complete';
import { libraryOf } from '../../src/project/library';
import { linesWithDerivedIds } from '../../src/project/lines/lineIds';
import { emptyProject } from '../../src/project/project';
import { Table } from '../../src/project/table';

export const CRATE = 'rooms/Pier/props/Crate:click';

/** A project from pools written as in the JSON export: `{ [address]: { mode, lines } }`. */
export function projectOf(pools, { cast = ['Mara', 'Gull'], variables = {}, items = [] } = {}) {
  const paths = [...cast.map((name) => `characters/${name}`), ...items.map((name) => `items/${name}`)];
  return completeProject({
    ...emptyProject('Test'),
    objects: Table.of(paths.map((path) => [path, {}])),
    variables: Table.of(Object.entries(variables)),
    pools: Table.of(
      Object.entries(pools).map(([address, pool]) => [
        address,
        { mode: 'next', ...pool, lines: linesWithDerivedIds(address, pool.lines) },
      ]),
    ),
  });
}

export const sessionOf = (project, seed = 1) => new Session(libraryOf(project), seed);

export const textOf = (click) => click.said.map(({ text }) => text).join(' ');

export const hear = (session, address, count) =>
  Array.from({ length: count }, () => textOf(session.click(address)));

export const textsOf = (project, address) => project.pools.get(address).lines.map(({ text }) => text);
