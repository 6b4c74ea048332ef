import { entriesOf } from '../../formats/translation/poRead';
import { standardLocale } from '../../playback/locale';
import { InputError } from '../../project/inputError';
import { naming, unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { translationRows } from '../resource/translationCsv';
import { looksLikeProse } from '../script/find/words';
import { SETTINGS_PATH } from './findGame';
import type { Settings } from './settings';

export interface TableEntry {
  readonly path: string;
  readonly text: string;
}

/** The game's own translations, from the CSV and PO files that it loads. */
export interface Tables {
  /** By the text that the game asks for, and then by locale. */
  readonly entries: ReadonlyMap<string, ReadonlyMap<string, TableEntry>>;
  /** The language whose entries stand for the keys. Absent when the game asks by its own words. */
  readonly sourceLocale?: string;
}

type Row = readonly [key: string, locale: string, text: string];

const LOCALE = /^[a-z]{2,3}([_-][A-Za-z\d]{2,8}){0,3}$/i;

/** As `DOOR_LOCKED` or `door.locked`, which no player is meant to see. */
export function isKeyName(text: string): boolean {
  return /^[\w.:/-]+$/.test(text) && /\w[_.:/]\w|^[A-Z\d]{2,}$|^[a-z][\w-]*$/.test(text);
}

function csvRows(text: string): Row[] {
  const [heading = [], ...rows] = translationRows(text).map((cells) => cells.map((cell) => cell.text));
  const languages = heading.slice(1).map((each) => each.trim());
  const isKeysFirst = !languages.some((each) => /^keys?$/i.test(each));
  if (text.trim() !== '' && !(isKeysFirst && languages.some((each) => LOCALE.test(each))))
    throw new InputError(
      'Godot needs its first row to name the keys and then the languages, as in keys,en,fr.',
    );
  return rows.flatMap(([key = '', ...cells]) =>
    cells.map((cell, index): Row => [key, heading[index + 1]?.trim() ?? '', cell]),
  );
}

function poRows(text: string): Row[] {
  const entries = [...entriesOf(text)].map(({ fields, fuzzy }) => ({
    id: fields.get('msgid') ?? '',
    text: fields.get('msgstr') ?? '',
    isPlain: !fuzzy && !fields.has('msgctxt'),
  }));
  const locale = /^Language: *(\S+)/m.exec(entries.find(({ id }) => id === '')?.text ?? '')?.[1] ?? '';
  if (locale === '' && entries.some(({ id }) => id !== ''))
    throw new InputError('It has no Language line, by which Godot knows its language.');
  return entries.filter(({ isPlain }) => isPlain).map(({ id, text }): Row => [id, locale, text]);
}

export async function readTables(
  files: GameFiles,
  settings: Settings,
  skip: (reason: string) => void,
): Promise<Tables> {
  const paths = new Set<string>();
  for (const reference of settings.translations) {
    const path = await unlessUnreadable(() => {}, files.resolve(reference, SETTINGS_PATH));
    // Godot makes `lines.fr.translation` from a column of `lines.csv`.
    const source = path?.replace(/\.[\w-]+\.translation$/, '.csv');
    if (source && /\.(csv|po)$/.test(source) && !source.startsWith('addons/')) paths.add(source);
  }
  const entries = new Map<string, Map<string, TableEntry>>();
  const keyed = new Set<string>();
  for (const path of paths) {
    const read = path.endsWith('.po') ? poRows : csvRows;
    const rows = files
      .text(path)
      .then((text) => naming(path, () => read(text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n'))));
    for (const [key, code, text] of (await unlessUnreadable(skip, rows)) ?? []) {
      if (key === '' || text === '' || !LOCALE.test(code)) continue;
      const locale = standardLocale(code);
      entries.set(key, (entries.get(key) ?? new Map()).set(locale, { path, text }));
      if (isKeyName(key) && (key.includes('_') || looksLikeProse(text))) keyed.add(locale);
    }
  }
  const isCsv = [...paths].some((path) => path.endsWith('.csv'));
  // A sheet's first column is the one that its writer filled in first.
  const likely = [standardLocale(settings.fallbackLocale ?? ''), ...(isCsv ? [] : ['en']), ...keyed];
  return { entries, sourceLocale: likely.find((locale) => keyed.has(locale)) };
}

/** The source language's entry, for a text that is a key. */
export function entryForKey({ entries, sourceLocale }: Tables, text: string): TableEntry | undefined {
  return sourceLocale !== undefined && isKeyName(text) ? entries.get(text)?.get(sourceLocale) : undefined;
}
