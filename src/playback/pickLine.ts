import { isByChance } from '../markup/modes';
import { choose, remember } from './choose';
import { failedPart, holds, type World } from './evaluate';
import type { Memory } from './memory';
import type { PreparedLine, PreparedPool } from './prepare';

/** Why a line could not be picked. */
export type Exclusion =
  { readonly kind: 'spent' | 'weightless' | 'else' } | { readonly kind: 'condition'; readonly part: string };

/** The lines that cannot be picked now. */
export function exclusions(
  { pool, lines, limited }: PreparedPool,
  memory: Memory,
  world: World,
): Map<PreparedLine, Exclusion> {
  const out = new Map<PreparedLine, Exclusion>();
  for (const line of limited) {
    const failed = line.conditions.find((condition) => !holds(condition, world));
    if ((line.isOnce || line.isFirst || pool.mode === 'once') && memory.said.has(line.id)) {
      out.set(line, { kind: 'spent' });
    } else if (failed) {
      const { start, end } = failedPart(failed, world);
      out.set(line, { kind: 'condition', part: line.line.text.slice(start, end) });
    } else if (line.weight === 0 && isByChance(pool.mode) && !line.isFirst)
      out.set(line, { kind: 'weightless' });
  }
  if (limited.some((line) => line.conditions.length > 0 && !line.isElse && !out.has(line))) {
    for (const line of lines) if (line.isElse && !out.has(line)) out.set(line, { kind: 'else' });
  }
  return out;
}

/** Picks a line and records it in the pool's memory. */
export function pickLine(prepared: PreparedPool, memory: Memory, world: World): PreparedLine | undefined {
  const { pool, lines } = prepared;
  if (prepared.unconditional) return choose(pool.mode, lines, lines, memory);
  const out = exclusions(prepared, memory, world);
  const open = out.size === 0 ? lines : lines.filter((line) => !out.has(line));
  const first = open.find((line) => line.isFirst);
  if (!first) return choose(pool.mode, lines, open, memory);
  remember(first, memory);
  return first;
}
