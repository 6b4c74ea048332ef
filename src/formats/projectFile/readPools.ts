import { isMode, type Mode } from '../../markup/modes';
import { linesWithDerivedIds } from '../../project/lines/lineIds';
import type { Line, Pool, Translation } from '../../project/project';
import { isJsonObject, type JsonObject } from '../json';
import { checkLineCount } from '../limits';
import { checked } from './checked';
import { endRow, lineRow, POOL_ADDRESS, poolRow, translationRow } from './schema';

export type OnRepair = (message: string) => void;

type DraftLine = { -readonly [Field in keyof Line]: Line[Field] };
type DraftPool = Omit<Pool, 'lines'> & { lines: DraftLine[] };

export function hasFieldCount(row: JsonObject, wanted: number): boolean {
  let count = 0;
  for (const _ in row) count++;
  return count === wanted;
}

/** Most pools have no further settings, and are checked several times faster without the schema. */
function isBarePool(row: JsonObject): row is { pool: string; mode: Mode; lines: unknown[] } {
  const { pool, mode, lines } = row;
  if (typeof pool !== 'string' || typeof mode !== 'string' || !Array.isArray(lines)) return false;
  return hasFieldCount(row, 3) && isMode(mode) && POOL_ADDRESS.test(pool);
}

const isBareLine = (row: JsonObject): row is { id: string; text: string } =>
  typeof row.id === 'string' && typeof row.text === 'string' && hasFieldCount(row, 2);

/** Gathers a file's pools, mending what a hand or a merge can leave: repeats, and lines with no id. */
export class PoolReader {
  private readonly pools = new Map<string, DraftPool>();
  private readonly translations: { address: string; of: string; translation: Translation }[] = [];
  private lineCount = 0;

  constructor(private readonly onRepair: OnRepair) {}

  add(row: JsonObject): void {
    if (isBarePool(row)) {
      this.addPool(row.pool, { mode: row.mode, lines: this.readLines(row.pool, row.lines) });
      return;
    }
    const { pool: address, lines, ...settings } = checked(poolRow, row, `the pool ${String(row.pool)}`);
    this.addPool(address, { ...settings, lines: this.readLines(address, lines) });
  }

  private addPool(address: string, pool: DraftPool): void {
    const { lines } = pool;
    this.lineCount += lines.length;
    checkLineCount(this.lineCount);
    const earlier = this.pools.get(address);
    if (!earlier) {
      this.pools.set(address, pool);
      return;
    }
    this.onRepair(`The pool ${address} was there twice. Its lines were joined, under its first settings.`);
    for (const line of lines) earlier.lines.push(line);
  }

  finish(): ReadonlyMap<string, Pool> {
    const renamed = this.hasUniqueIds() ? new Map() : this.makeIdsUnique();
    if (this.translations.length > 0) this.attachTranslations(renamed);
    return this.pools;
  }

  private readLines(address: string, rows: readonly unknown[]): DraftLine[] {
    const lines: DraftLine[] = [];
    for (const row of rows) {
      if (typeof row === 'string') lines.push({ id: '', text: row });
      else if (!isJsonObject(row)) checked(lineRow, row, `a line of ${address}`);
      else if (isBareLine(row)) lines.push(row);
      else if ('end' in row) {
        if (typeof row.end !== 'string' || !hasFieldCount(row, 1))
          checked(endRow, row, `the end of ${address}`);
      } else if ('of' in row) {
        const { of, ...translation } = checked(translationRow, row, `a translation in ${address}`);
        this.translations.push({ address, of, translation });
      } else lines.push({ id: '', ...checked(lineRow, row, `line ${lines.length + 1} of ${address}`) });
    }
    return lines;
  }

  private hasUniqueIds(): boolean {
    const ids = new Set<string>();
    for (const { lines } of this.pools.values()) for (const { id } of lines) ids.add(id);
    return ids.size === this.lineCount && !ids.has('');
  }

  /** Gives the lines that lost their id to an earlier line, by address, old id and text. */
  private makeIdsUnique(): Map<string, DraftLine> {
    const ids = new Set<string>(['']);
    const wanting = new Map<string, DraftLine[]>();
    for (const [address, pool] of this.pools) {
      for (const line of pool.lines) {
        if (!ids.has(line.id)) {
          ids.add(line.id);
          continue;
        }
        if (!wanting.has(address)) wanting.set(address, []);
        wanting.get(address)?.push(line);
      }
    }
    const renamed = new Map<string, DraftLine>();
    for (const [address, lines] of wanting) {
      const texts = lines.map((line) => line.text);
      const derived = linesWithDerivedIds(address, texts);
      lines.forEach((line, index) => {
        if (line.id !== '') {
          this.onRepair(`Two lines had the id ${line.id}. "${line.text}" in ${address} was given a new one.`);
          renamed.set(`${address}\n${line.id}\n${line.text}`, line);
        }
        line.id = derived[index]?.id ?? '';
        for (let attempt = 0; ids.has(line.id); attempt++) {
          line.id = linesWithDerivedIds(`${address}\n${index}\n${attempt}`, [line.text])[0]?.id ?? '';
        }
        ids.add(line.id);
      });
    }
    return renamed;
  }

  private attachTranslations(renamed: ReadonlyMap<string, DraftLine>): void {
    const byId = new Map<string, DraftLine>();
    const homes = new Map<string, string>();
    for (const [address, { lines }] of this.pools) {
      for (const line of lines) {
        byId.set(line.id, line);
        homes.set(line.id, address);
      }
    }
    // Git leaves a row behind when its line moves only if the other branch corrected it, so that row comes first.
    const isBehind = ({ address, of }: { address: string; of: string }): boolean =>
      renamed.size === 0 && homes.get(of) !== address;
    const rows = [
      ...this.translations.filter(isBehind),
      ...this.translations.filter((row) => !isBehind(row)),
    ];
    const byLine = new Map<DraftLine, Map<string, Translation>>();
    for (const { address, of, translation } of rows) {
      const { locale, text, source } = translation;
      const line = (renamed.size > 0 && renamed.get(`${address}\n${of}\n${source}`)) || byId.get(of);
      const known = (line && byLine.get(line)) ?? new Map<string, Translation>();
      const kept = known.get(locale);
      if (line && !kept) byLine.set(line, known.set(locale, translation));
      else if (kept?.text !== text) {
        const why = line ? 'its line has another' : 'its line is gone';
        this.onRepair(`The ${locale} translation "${text}" in ${address} was left out: ${why}.`);
      }
    }
    for (const [line, known] of byLine) {
      line.translations = [...known.values()].sort((one, other) => (one.locale < other.locale ? -1 : 1));
    }
  }
}
