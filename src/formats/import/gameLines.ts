import { isScriptAddress } from '../../playback/address';
import { hasFixedCue } from '../../project/game/lineFaults';
import { castOf } from '../../project/library';
import type { Line } from '../../project/project';
import type { IncomingLine, IncomingPool } from './incoming';
import { type KnownLines, wordsOf } from './knownLines';
import { quoted, type Remarks } from './remarks';

/**
 * Where a game's own lines stand is up to its scripts. A file may reword them and add a bubble after one, but
 * sorting its rows, or a function renamed since it was exported, moves none. With `bringsGame`, the file is a
 * project with scripts of its own, whose lines are taken as they are.
 */
export function withGameLinesInPlace(
  pools: Map<string, IncomingPool>,
  known: KnownLines,
  bringsGame: boolean,
  remarks: Remarks,
): Map<string, IncomingPool> {
  const { project } = known;
  if (bringsGame || !project.pools.keys().some(isScriptAddress)) return pools;
  const cast = castOf(project);
  const placed = new Map<string, IncomingPool>();
  const poolAt = (address: string): IncomingPool => {
    const pool = placed.get(address) ?? { ...(!isScriptAddress(address) && pools.get(address)), lines: [] };
    placed.set(address, pool);
    return pool;
  };
  /** By the id of a line of the game: its new wording, and then the bubbles to add after it. */
  const runs = new Map<string, IncomingLine[]>();
  const scripts = new Set<string>();

  for (const [address, { lines }] of pools) {
    const isScript = isScriptAddress(address);
    const own = isScript ? (project.pools.get(address)?.lines ?? []) : [];
    const sameWords = ({ text }: IncomingLine): Line | undefined =>
      own.find(
        (line) =>
          !runs.has(line.id) &&
          wordsOf(line.text, cast) === wordsOf(text, cast) &&
          !lines.some(({ id }) => id === line.id),
      );
    let above: Line | undefined;
    if (!isScript) poolAt(address);
    for (const line of lines) {
      const old = known.withId(line.id ?? sameWords(line)?.id ?? '');
      if (old && old.address !== address && (isScript || isScriptAddress(old.address)))
        remarks.note(quoted(line.text), 'Lines of the game’s scripts were kept where the game has them');
      if (old && isScriptAddress(old.address)) {
        runs.set(old.line.id, [{ ...line, id: old.line.id }]);
        scripts.add(old.address);
        above = old.line;
      } else if (old || !isScript) poolAt(isScript && old ? old.address : address).lines.push(line);
      else if (line.id !== undefined)
        remarks.note(quoted(line.text), 'Lines that the game’s scripts no longer have were left out');
      else if (above && !hasFixedCue(above))
        runs.get(above.id)?.push({ ...line, game: { beside: above.game?.beside ?? above.id } });
      else
        remarks.note(
          quoted(line.text),
          'New rows were left out, since in a script a line can be added only under one that is spoken',
        );
    }
    const order = new Map(own.map(({ id }, index) => [id, index]));
    const places = lines.flatMap(({ id }) => order.get(id ?? '') ?? []);
    if (places.some((place, index) => place < (places[index - 1] ?? 0)))
      remarks.note(address, 'Lines of the game’s scripts were kept in the game’s order');
  }
  for (const address of scripts) {
    for (const { id, text } of project.pools.get(address)?.lines ?? [])
      poolAt(address).lines.push(...(runs.get(id) ?? [{ id, text }]));
  }
  return new Map(
    [...placed].filter(([address, { lines }]) => lines.length > 0 || pools.get(address)?.lines.length === 0),
  );
}
