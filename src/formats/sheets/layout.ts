import { checkedLocale } from '../../project/translations';
import { ChoiceNeeded, type ImportOptions } from '../import/options';
import { quoted } from '../import/remarks';
import {
  COLUMN_ROLES,
  type ColumnRole,
  folded,
  isUsualVerb,
  localeOf,
  recognitionScore,
  roleOf,
} from './headings';
import { columnIndex, columnLetter, isBlank, type Row, type Sheet } from './sheet';

export type Columns = Partial<Record<ColumnRole, number>>;

export interface LanguageColumn {
  readonly locale: string;
  readonly column: number;
  /** Holds the earlier wording that a translation was made from, where the line has changed since. */
  readonly wasColumn?: number;
}

export interface Layout {
  /** A response a row; objects against verbs; a translator's sheet; or none that can be read. */
  readonly shape: 'rows' | 'grid' | 'translations' | 'unknown';
  /** An index, or -1 for none. */
  readonly headerRow: number;
  readonly headings: Row;
  readonly columns: Columns;
  readonly languages: readonly LanguageColumn[];
  /** In a grid, the verbs. Otherwise, the headed columns that are not read. */
  readonly others: readonly number[];
  /** Why it cannot be read without a choice. */
  readonly doubt?: string;
}

const MOST_ROWS_ABOVE = 50;
const MOST_COLUMNS = 500;
const REMARKS = /^(comments?|remarks?|status|done|todo|context|author|writer|date|count|words|no|nr|)$/;

export const wasHeading = (locale: string): string => `${locale} translated from`;

function chosenColumn(headings: Row, choice: string): number | undefined {
  const byLetter = /^[A-Z]{1,2}$/i.test(choice) ? columnIndex(choice) : undefined;
  // `B` is a letter, but `ID` and `fr` are headings where there are such.
  const byHeading =
    choice.length > 1
      ? headings.findIndex((heading) => heading.trim().toLowerCase() === choice.trim().toLowerCase())
      : -1;
  return byHeading >= 0 ? byHeading : byLetter;
}

function assignColumns(
  headings: Row,
  chosen: ImportOptions['columns'] = {},
): { columns: Columns; doubt?: string } {
  const columns: Columns = {};
  let doubt: string | undefined;
  for (const role of COLUMN_ROLES) {
    const choice = chosen[role];
    const column = choice ? chosenColumn(headings, choice) : undefined;
    if (column !== undefined) columns[role] = column;
    else if (choice) doubt ??= `No column is headed ${quoted(choice)}.`;
  }
  const taken = new Set(Object.values(columns));
  const claims = headings
    .flatMap((heading, column) => {
      const claim = taken.has(column) ? undefined : roleOf(heading);
      return claim && chosen[claim.role] === undefined
        ? [{ ...claim, column, rank: claim.rank + (localeOf(heading) ? 0.5 : 0) }]
        : [];
    })
    .sort((one, other) => one.rank - other.rank);
  const ranks = new Map<ColumnRole, number>();
  for (const { role, rank, column } of claims) {
    const earlier = columns[role];
    if (earlier === undefined) {
      columns[role] = column;
      ranks.set(role, rank);
    } else if (ranks.get(role) === rank && role !== 'translation' && role !== 'note') {
      doubt ??= `Columns ${columnLetter(earlier)} and ${columnLetter(column)} could both be the ${role}.`;
    }
  }
  // In a list of things and their lines, "item" heads the things.
  if (columns.object === undefined && chosen.item === undefined)
    [columns.object, columns.item] = [columns.item, undefined];
  return { columns, doubt };
}

function findLanguages(headings: Row, free: readonly number[]): LanguageColumn[] {
  return free.flatMap((column) => {
    const locale = localeOf(headings[column] ?? '');
    const wasColumn = locale
      ? headings.findIndex((heading) => folded(heading) === folded(wasHeading(locale)))
      : -1;
    return locale ? [{ locale, column, wasColumn: wasColumn < 0 ? undefined : wasColumn }] : [];
  });
}

function layoutAt(sheet: Sheet, headerRow: number, options: ImportOptions): Layout {
  const headings = (sheet.rows[headerRow] ?? []).slice(0, MOST_COLUMNS);
  const { columns, doubt } = assignColumns(headings, options.columns);
  const plainTranslation = localeOf(headings[columns.translation ?? -1] ?? '')
    ? undefined
    : columns.translation;
  const used = new Set(Object.values({ ...columns, translation: plainTranslation }));
  const free = [...headings.keys()].filter((column) => !used.has(column) && !isBlank(headings[column]));
  const languages = findLanguages(headings, free);
  const others = free.filter(
    (index) => !languages.some(({ column, wasColumn }) => index === column || index === wasColumn),
  );
  if (plainTranslation !== undefined && options.locale)
    languages.push({ locale: checkedLocale(options.locale), column: plainTranslation });
  const layout = { headerRow, headings, columns, languages, others, doubt };
  const has = (role: ColumnRole): boolean => columns[role] !== undefined;
  if (!options.grid && has('object') && has('text')) return { ...layout, shape: 'rows' };
  if (!options.grid && has('id') && (has('translation') || languages.length > 0))
    return { ...layout, shape: 'translations' };

  const corner = has('object')
    ? columns.object
    : [0, 1].find((column) => !used.has(column) && !isUsualVerb(headings[column] ?? ''));
  const verbs = others.filter((column) => column !== corner && !REMARKS.test(folded(headings[column] ?? '')));
  const usual = verbs.filter((column) => isUsualVerb(headings[column] ?? '')).length;
  const enough = has('object') ? 1 : Math.max(isBlank(headings[corner ?? 0]) ? 1 : 2, (verbs.length + 1) / 2);
  if (corner !== undefined && (options.grid ? verbs.length > 0 : usual >= enough && !has('verb'))) {
    // A grid has no column of text, so "Description" or "Speech" is one more verb.
    const all =
      columns.text === undefined ? verbs : [...verbs, columns.text].sort((one, other) => one - other);
    return {
      ...layout,
      columns: { ...columns, object: corner, text: undefined },
      languages: [],
      others: all,
      shape: 'grid',
    };
  }
  const missing = (['object', 'text'] as const).filter((role) => !has(role)).join(' or the ');
  const found = headings
    .filter((heading) => !isBlank(heading))
    .slice(0, 12)
    .map((heading) => quoted(heading, 30));
  const seen = found.length > 0 ? ` The headings in row ${headerRow + 1} are ${found.join(', ')}.` : '';
  return {
    ...layout,
    shape: 'unknown',
    doubt: doubt ?? `No column was found for the ${missing || 'verbs'}.${seen}`,
  };
}

/** Finds the headings, under any title, and what each column holds. */
export function findLayout(sheet: Sheet, options: ImportOptions): Layout {
  if (options.headerRow !== undefined) return layoutAt(sheet, options.headerRow - 1, options);
  const named = Object.values(options.columns ?? {})
    .filter(Boolean)
    .map((choice) => choice.toLowerCase());
  const candidates: { index: number; score: number }[] = [];
  for (const [index, row] of sheet.rows.entries()) {
    const filled = row.filter((cell) => !isBlank(cell)).length;
    if (filled === 0) continue;
    // One known word is no sign of headings: any row may name a verb.
    const known =
      recognitionScore(row) + row.filter((cell) => named.includes(cell.trim().toLowerCase())).length;
    const score = (known > 1 || known === filled ? 2 * known : 0) + (filled > 1 ? 1 : 0);
    if (candidates.push({ index, score }) === MOST_ROWS_ABOVE) break;
  }
  const [best] = candidates.toSorted((one, other) => other.score - one.score);
  const likeliest = layoutAt(sheet, best?.index ?? -1, options);
  if (likeliest.shape !== 'unknown') return likeliest;
  const above = candidates.filter(({ index }) => index < likeliest.headerRow);
  return (
    above.map(({ index }) => layoutAt(sheet, index, options)).find(({ shape }) => shape !== 'unknown') ??
    likeliest
  );
}

export function requireSettled({ doubt, shape, languages }: Layout): void {
  if (doubt) throw new ChoiceNeeded('columns', doubt);
  if (shape === 'translations' && languages.length === 0)
    throw new ChoiceNeeded('locale', 'The sheet does not say which language its translations are in.');
}
