import { isScriptAddress } from '../../playback/address';
import { fingerprint } from '../../project/game/seen';
import type { GameObject, Pool, Project, Value } from '../../project/project';

/** The part of a project that a game holds too. */
export type Words = Pick<Project, 'pools' | 'objects' | 'variables'>;

/** One thing that either side can change by itself: a line, a translation, a pool's settings, a title, a variable. */
export interface Cell {
  readonly place: string;
  readonly print: string;
}

/** By the key of `Mark.mark`. A pool's lines are in their order. */
export type Cells = Map<string, Cell>;

/** The print of what is not there. */
export const ABSENT = '';

export const printOf = (cell: Pick<Cell, 'print'> | undefined): string => cell?.print ?? ABSENT;

export const isLineKey = (key: string): boolean => !key.startsWith(':');
/** Of a line or a translation. */
export const isWordingKey = (key: string): boolean => !/^:(settings|object|variable|copy) /.test(key);
export const isCopyKey = (key: string): boolean => key.startsWith(':copy ');
export const translationKey = (id: string, locale: string): string => `:${locale} ${id}`;
export const settingsKey = (address: string): string => `:settings ${address}`;
export const objectKey = (path: string): string => `:object ${path}`;
export const variableKey = (name: string): string => `:variable ${name}`;
/** Where the game has something twice, this stands for the copy that is out of date. */
export const copyKey = (key: string): string => `:copy ${key}`;

export const SETTINGS = ['mode', 'speaker', 'walk', 'face'] as const;

export const settingPrint = (pool: Pool, field: (typeof SETTINGS)[number]): string =>
  pool[field] ? fingerprint(String(pool[field])).slice(-4) : '';

export function objectPrint({ title = '', translations = [] }: GameObject): string {
  return fingerprint(JSON.stringify([title, translations.map(({ locale, text }) => [locale, text])]));
}

export const valuePrint = (value: Value): string => fingerprint(JSON.stringify(value));

export function cellsOf({ pools, objects, variables }: Words): Cells {
  const cells: Cells = new Map();
  for (const [place, pool] of pools) {
    if (!isScriptAddress(place)) {
      const print = SETTINGS.map((field) => settingPrint(pool, field)).join('.');
      cells.set(settingsKey(place), { place, print });
    }
    for (const { id, text, translations } of pool.lines) {
      cells.set(id, { place, print: fingerprint(text) });
      for (const each of translations ?? [])
        cells.set(translationKey(id, each.locale), { place, print: fingerprint(each.text) });
    }
  }
  for (const [place, object] of objects) cells.set(objectKey(place), { place, print: objectPrint(object) });
  for (const [name, value] of variables)
    cells.set(variableKey(name), { place: `$${name}`, print: valuePrint(value) });
  return cells;
}
