import { isScriptAddress } from '../../playback/address';
import { fingerprint } from '../../project/game/seen';
import type { Versions } from '../../project/merge/decisions';
import { mergeOrder } from '../../project/merge/mergeLists';
import type { Line, Pool, Translation } from '../../project/project';
import { Table } from '../../project/table';
import { ABSENT, type Cell, printOf, SETTINGS, settingPrint, settingsKey, translationKey } from './cells';
import { mergeBubbles } from './mergeBubbles';

/** What two sides started from, as fingerprints. */
export interface Ancestry {
  /** Undefined when neither side started with it. */
  cell(key: string): Cell | undefined;
  /** The ids of a pool's lines. */
  order(address: string): readonly string[];
}

/** Stands for a value that neither side has any more. Both have changed it. */
export const LOST = '\0';

type Pools = Table<Pool>;
type Sides<Value> = readonly (Value | undefined)[];

/** The side's value that the base had, for a merge that compares values. */
export function baseValue<Value>(
  cell: Cell | undefined,
  sides: Sides<Value>,
  print: (value: Value) => string,
  lost: Value,
): Value | undefined {
  if (printOf(cell) === ABSENT) return undefined;
  return sides.find((value) => value !== undefined && print(value) === cell?.print) ?? lost;
}

function baseTranslations(id: string, sides: Sides<Line>, ancestry: Ancestry): Translation[] {
  const all = sides.flatMap((line) => line?.translations ?? []);
  return [...new Set(all.map(({ locale }) => locale))].sort().flatMap((locale) => {
    const found = baseValue(
      ancestry.cell(translationKey(id, locale)),
      all.filter((each) => each.locale === locale),
      ({ text }) => fingerprint(text),
      { locale, text: LOST, source: '' },
    );
    return found ? [found] : [];
  });
}

function baseSettings(address: string, sides: Sides<Pool>, ancestry: Ancestry): Pool {
  const [ours, theirs] = sides as [Pool, Pool];
  const prints = isScriptAddress(address) ? [] : printOf(ancestry.cell(settingsKey(address))).split('.');
  const fields = SETTINGS.map((field, index) => {
    const side = [ours, theirs].find((pool) => settingPrint(pool, field) === prints[index]);
    return [field, side ? side[field] : LOST];
  });
  return { ...ours, ...Object.fromEntries(fields), lines: [] };
}

function linesById(pools: Pools, addresses: readonly string[]): Map<string, Line> {
  return new Map(
    addresses.flatMap((address) => pools.get(address)?.lines.map((line) => [line.id, line]) ?? []),
  );
}

/**
 * Three versions of the pools at `addresses`, with the base rebuilt from its fingerprints. Every version
 * has every pool, so that deleting a pool is no more than deleting its lines.
 */
export function poolVersions(
  sides: { readonly ours: Pools; readonly theirs: Pools },
  addresses: readonly string[],
  ancestry: Ancestry,
): Versions<Pools> {
  const [ourLines, theirLines] = [linesById(sides.ours, addresses), linesById(sides.theirs, addresses)];
  const based = new Map(addresses.map((address) => [address, new Map<string, Line>()]));
  const joined = new Map<string, Line>();
  const homes = new Map(
    addresses.flatMap((address) =>
      [sides.ours, sides.theirs].flatMap(
        (pools) => pools.get(address)?.lines.map(({ id }) => [id, address] as const) ?? [],
      ),
    ),
  );
  for (const [id, home] of homes) {
    const [cell, ours, theirs] = [ancestry.cell(id), ourLines.get(id), theirLines.get(id)];
    let text = baseValue(cell, [ours?.text, theirs?.text], fingerprint, LOST);
    if (!cell || text === undefined) continue;
    const both = text === LOST && ours && theirs && mergeBubbles(cell.print, ours.text, theirs.text);
    if (both) {
      joined.set(id, { ...ours, text: both });
      text = theirs.text;
    }
    const { translations: _, ...facts } = (ours ?? theirs) as Line;
    const translations = baseTranslations(id, [ours, theirs], ancestry);
    const line = { ...facts, text, ...(translations.length > 0 && { translations }) };
    (based.get(cell.place) ?? based.get(home))?.set(id, line);
  }

  const tables = {
    base: new Map<string, Pool>(),
    ours: new Map<string, Pool>(),
    theirs: new Map<string, Pool>(),
  };
  for (const [address, lines] of based) {
    const empty = { ...((sides.ours.get(address) ?? sides.theirs.get(address)) as Pool), lines: [] };
    const [ours, theirs] = [sides.ours.get(address) ?? empty, sides.theirs.get(address) ?? empty];
    const known = mergeOrder({
      base: [],
      ours: ancestry.order(address),
      theirs: theirs.lines.map(({ id }) => id),
    });
    const order = [...new Set([...known, ...lines.keys()])].flatMap((id) => lines.get(id) ?? []);
    tables.base.set(address, { ...baseSettings(address, [ours, theirs], ancestry), lines: order });
    tables.ours.set(address, { ...ours, lines: ours.lines.map((line) => joined.get(line.id) ?? line) });
    tables.theirs.set(address, theirs);
  }
  return { base: Table.of(tables.base), ours: Table.of(tables.ours), theirs: Table.of(tables.theirs) };
}
