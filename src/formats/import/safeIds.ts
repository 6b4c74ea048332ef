import { splitAddress } from '../../playback/address';
import { linesWithDerivedIds } from '../../project/lines/lineIds';
import { areOwnIds, isOwnId } from './foreignIds';
import type { IncomingLine, IncomingPool } from './incoming';
import type { KnownLines } from './knownLines';
import { quoted, type Remarks } from './remarks';

/**
 * Two files may both number their rows from 1. So an id that Linepool did not give out holds only within its
 * pool: where another pool has it, the line gets one that is derived from it, and is the same on every import.
 */
export function withSafeIds(
  pools: ReadonlyMap<string, IncomingPool>,
  known: KnownLines,
  remarks: Remarks,
): Map<string, IncomingPool> {
  const ids = [...pools.values()].flatMap(({ lines }) => lines.flatMap(({ id }) => id ?? []));
  const inFile = new Set(ids);
  const isExport = areOwnIds(ids);
  const taken = new Set<string>();

  function safeId(address: string, id: string, text: string): string {
    const old = known.withId(id);
    const isSame = old?.line.text.trim() === text.trim();
    const isOwn = (): boolean =>
      isOwnId(id, (other) => inFile.has(other) || !!known.withId(other)) && (isExport || isSame);
    const isOwnersLine = isSame && splitAddress(old?.address ?? '').owner === splitAddress(address).owner;
    const derived = (): string => linesWithDerivedIds(address, [`id ${id}`])[0]?.id ?? id;
    const holds = !taken.has(id) && (!old || old.address === address || isOwnersLine || isOwn());
    const safe = holds && (old || !known.withId(derived())) ? id : derived();
    const replaced = known.withId(safe)?.line.text;
    if (replaced !== undefined && /^\d{1,7}$/.test(id) && !replaced.includes(text.trim()))
      remarks.note(
        quoted(replaced),
        'Lines were replaced by rows that have the same number as their id. To add the rows instead, leave out the id column',
      );
    taken.add(safe);
    return safe;
  }

  if (known.project.pools.size === 0 && inFile.size === ids.length) return new Map(pools);
  const safeLine = (address: string, line: IncomingLine): IncomingLine => {
    const id = line.id === undefined || line.isMatched ? line.id : safeId(address, line.id, line.text);
    return id === line.id ? line : { ...line, id };
  };
  return new Map(
    [...pools].map(([address, pool]) => [
      address,
      { ...pool, lines: pool.lines.map((line) => safeLine(address, line)) },
    ]),
  );
}
