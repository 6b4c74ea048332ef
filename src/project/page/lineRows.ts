import { isScriptAddress } from '../../playback/address';
import { isWaitingRival } from '../../playback/pool';
import type { RunPart } from '../../playback/script/runs';
import { DEFAULT_MODE } from '../edits/pools';
import type { Line, Pool, Project } from '../project';
import { bubbleCount } from './bubbles';
import type { LineRow, PageRow } from './rows';

type Details = Partial<Pick<LineRow, 'number' | 'previous' | 'next' | 'step'>>;

/** Without the writer's wordings that wait beside the game's. */
const responsesOf = (pool: Pool | undefined): Line[] =>
  pool?.lines.filter((line) => !isWaitingRival(pool, line)) ?? [];

/** Makes the rows of lines and pools, and remembers them, so that each stands once on a page. */
export class LineRows {
  private readonly shown = new Set<string>();
  private readonly rivals = new Map<string, Line[]>();

  constructor(private readonly project: Project) {}

  has(idOrAddress: string): boolean {
    return this.shown.has(idOrAddress);
  }

  line(address: string, line: Line, depth: number, details: Details = {}): PageRow[] {
    if (this.shown.has(line.id)) return [];
    this.shown.add(line.id);
    // A pool's first row keeps the key of its blank, so that typing goes on in the same field.
    const isFirst = !isScriptAddress(address) && this.project.pools.get(address)?.lines[0] === line;
    const rows = Array.from(
      { length: bubbleCount(line) },
      (_, bubble): PageRow => ({
        kind: 'line',
        key: `${isFirst ? address : line.id} ${bubble}`,
        depth,
        address,
        lineId: line.id,
        bubble,
        ...details,
        ...(bubble > 0 && { number: undefined }),
      }),
    );
    const rivals = this.rivalsAt(address).filter(({ rival }) => rival === line.id);
    return [...rows, ...rivals.flatMap((rival) => this.line(address, rival, depth))];
  }

  private rivalsAt(address: string): Line[] {
    const found =
      this.rivals.get(address) ?? this.project.pools.get(address)?.lines.filter(({ rival }) => rival) ?? [];
    this.rivals.set(address, found);
    return found;
  }

  blank(address: string, label: string, depth: number): PageRow {
    this.shown.add(address);
    return { kind: 'line', key: `${address} 0`, depth, address, lineId: undefined, bubble: 0, label };
  }

  responses(address: string, depth: number, step?: string): PageRow[] {
    const lines = responsesOf(this.project.pools.get(address));
    this.shown.add(address);
    return lines.flatMap((line, index) =>
      this.line(address, line, depth, {
        ...(lines.length > 1 && { number: index + 1 }),
        previous: lines[index - 1]?.id,
        next: lines[index + 1]?.id,
        step,
      }),
    );
  }

  /** A pool inside a script. With one response it reads like any line. */
  pool(address: string, depth: number, step?: string): PageRow[] {
    if (this.shown.has(address)) return [];
    const pool = this.project.pools.get(address);
    if (!pool?.lines.length) return [this.blank(address, '', depth)];
    const head: PageRow[] = showsMode(pool) ? [{ kind: 'pool', key: `pool ${address}`, depth, address }] : [];
    return [...head, ...this.responses(address, depth, step)];
  }

  /** Lines that a script says one after another. */
  run(parts: readonly RunPart[], depth: number, step?: string): PageRow[] {
    return parts.flatMap((part, index) => {
      if (part.kind === 'pool') return this.pool(part.address, depth, step);
      const [previous, next] = [parts[index - 1], parts[index + 1]].map((other) =>
        other?.kind === 'line' && other.address === part.address ? other.line.id : undefined,
      );
      return this.line(part.address, part.line, depth, { previous, next, step });
    });
  }
}

export const showsMode = (pool: Pool): boolean => responsesOf(pool).length > 1 || pool.mode !== DEFAULT_MODE;
