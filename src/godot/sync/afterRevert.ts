import type { Line, Project } from '../../project/project';
import { mergeGame } from '../open/mergeGame';
import type { Reading } from '../open/reading';
import type { Meeting } from './meeting';
import { seenAfterReading } from './remember';

function runOf({ sites }: Reading, id: string): unknown {
  const [site] = sites.ofLine.get(id) ?? [];
  return site?.kind === 'script' ? site.speech?.run : undefined;
}

/**
 * The project once a write is reverted. Its words stay, and count as not yet written. `before` is the
 * game as it was with the write, which shows where the lines that the write had added belong.
 */
export function afterRevert(meeting: Meeting, before: Reading): Project {
  const { whole, history, theirCells, records, isUnread } = meeting;
  const reading = meeting.reading as Reading;
  const placed = (line: Line, lines: readonly Line[]): Line => {
    const run = theirCells.has(line.id) ? undefined : runOf(before, line.id);
    const beside =
      run !== undefined && lines.find(({ id }) => theirCells.has(id) && runOf(before, id) === run)?.id;
    return beside ? { ...line, game: { ...line.game, beside } } : line;
  };
  const pools = [...whole.pools]
    .filter(([, { lines }]) => lines.some(({ id }) => !theirCells.has(id)))
    .map(
      ([address, pool]) =>
        [address, { ...pool, lines: pool.lines.map((line) => placed(line, pool.lines)) }] as const,
    );
  const { project } = mergeGame({ ...whole, pools: whole.pools.withAll(pools) }, reading);
  return { ...project, seen: seenAfterReading(history, theirCells, [...records.values()], isUnread) };
}
