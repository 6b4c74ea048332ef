import { parseOwner } from '../../playback/address';
import { baseLanguage, languageOf } from '../../project/languages';
import { checkedLocale } from '../../project/translations';
import { areOwnIds } from '../import/foreignIds';
import type { KnownLines } from '../import/knownLines';
import { ChoiceNeeded, type ImportOptions } from '../import/options';
import { quoted } from '../import/remarks';
import { assignRoles, type Columns, type Roles } from './assignRoles';
import { type Content, contentsUnder, shareOf } from './content';
import { guessOwner, type PoolsBy } from './guessOwner';
import { guessText, sourceLanguageColumn, textCandidates } from './guessText';
import { likelyHeaderRows } from './headerRow';
import { folded, isRemark, isUsualVerb, roleOf } from './headings';
import { type LanguageColumn, languageOfHeading } from './languageColumns';
import { columnLetter, isBlank, type Row, type Sheet } from './sheet';

export interface Layout {
  /** A response a row; objects against verbs; a translator's sheet; or none that can be read. */
  readonly shape: 'rows' | 'grid' | 'translations' | 'unknown';
  /** An index, or -1 for none. */
  readonly headerRow: number;
  readonly headings: Row;
  readonly columns: Columns;
  /** Further columns of text, each of which gives its row one more response. */
  readonly moreTexts: readonly number[];
  readonly languages: readonly LanguageColumn[];
  /** A grid's columns. */
  readonly verbs: readonly number[];
  readonly poolsBy: PoolsBy;
  /** The language of the text, where a heading gives it. */
  readonly language?: string;
  /** It has translations, and only the writer can say into what. */
  readonly lacksLanguage: boolean;
  /** Why it cannot be read without a choice. */
  readonly doubt?: string;
  /** A choice of columns that would settle the doubt, as in `object=A,text=B`. */
  readonly suggestion?: string;
}

const MAX_COLUMNS = 500;

/** Whether the sheet translates lines that a project has, as opposed to bringing lines with their translations. */
function onlyTranslates(roles: Roles, known: KnownLines): boolean {
  const { columns, languages } = roles;
  if ((languages.length === 0 && !roles.has('translation')) || (roles.has('object') && roles.has('text')))
    return false;
  const ids = roles.content(columns.id ?? columns.key)?.cells ?? [];
  const lineIds = ids.filter((id) => !parseOwner(id));
  if (roles.has('review') || (ids.length > 0 && (lineIds.length === 0 || areOwnIds(lineIds)))) return true;
  const { project } = known;
  if (project.pools.size === 0) return false;
  if (ids.length > 0 && (roles.has('source') || roles.has('translation'))) return true;
  const inOwnLanguage = sourceLanguageColumn(roles, project);
  const isOwn = baseLanguage(inOwnLanguage?.locale ?? '') === baseLanguage(languageOf(project));
  const source = columns.source ?? columns.text ?? (isOwn ? inOwnLanguage?.column : undefined);
  if (source === undefined) return ids.some((id) => known.withId(id) || known.withKey(id).length > 0);
  if (roles.has('object') || roles.has('speaker') || ids.some((id) => known.withKey(id).length > 0))
    return false;
  const isKnown = (text: string): boolean => known.worded(text).length > 0;
  if (shareOf(roles.content(source) as Content, isKnown) <= 0.5) return false;
  columns.source = source;
  roles.languages = languages.filter(({ column }) => column !== source);
  return true;
}

/** The columns of verbs, if the sheet has objects down the side. */
function gridOf(roles: Roles, isForced: boolean): { corner: number; verbs: number[] } | undefined {
  const { columns, headings } = roles;
  const free = roles.free();
  const corner =
    columns.object ?? [0, 1].find((column) => free.includes(column) && !isUsualVerb(headings[column] ?? ''));
  const verbs = free.filter(
    (column) =>
      column !== corner && folded(headings[column] ?? '') !== '' && !isRemark(headings[column] ?? ''),
  );
  const usual = verbs.filter((column) => isUsualVerb(headings[column] ?? '')).length;
  const enough = roles.has('object')
    ? 1
    : Math.max(isBlank(headings[corner ?? 0]) ? 1 : 2, (verbs.length + 1) / 2);
  const isGrid = isForced
    ? verbs.length > 0
    : usual >= enough && !roles.has('verb') && !(roles.has('object') && roles.has('text'));
  if (corner === undefined || !isGrid) return undefined;
  // A grid has no column of text, so "Description" or "Speech" is one more verb.
  return {
    corner,
    verbs: [...verbs, ...(columns.text === undefined ? [] : [columns.text])].sort(
      (one, other) => one - other,
    ),
  };
}

/** The likeliest columns, for a sheet that leaves them in doubt. */
function suggestionFor(roles: Roles): string | undefined {
  const text = roles.columns.text ?? textCandidates(roles)[0];
  if (text === undefined) return undefined;
  const isPlaced = roles.has('object') || roles.has('speaker');
  const object = isPlaced
    ? undefined
    : roles.free().find((column) => column < text && roles.content(column)?.shape === 'name');
  const settled = Object.entries({ object, ...roles.contested, text }).filter(
    ([, column]) => column !== undefined,
  );
  return settled.map(([role, column]) => `${role}=${columnLetter(column as number)}`).join(',');
}

function noTextFound({ headings }: Roles, headerRow: number): string {
  const found = headings
    .filter((heading) => !isBlank(heading))
    .slice(0, 12)
    .map((heading) => quoted(heading, 30));
  const seen = found.length > 0 ? ` The headings in row ${headerRow + 1} are ${found.join(', ')}.` : '';
  return `No column was found for the text.${seen}`;
}

function layoutAt(sheet: Sheet, headerRow: number, options: ImportOptions, known: KnownLines): Layout {
  const headings = (sheet.rows[headerRow] ?? []).slice(0, MAX_COLUMNS);
  const width = sheet.rows
    .slice(headerRow + 1, headerRow + 50)
    .reduce((most, row) => Math.max(most, row.length), headings.length);
  const roles = assignRoles(
    headings,
    contentsUnder(sheet, headerRow, Math.min(width, MAX_COLUMNS)),
    options.columns,
  );
  const { columns } = roles;
  const layoutOf = (shape: Layout['shape'], more: Partial<Layout> = {}): Layout => {
    const { translation } = columns;
    const named =
      translation !== undefined && options.locale
        ? [{ locale: checkedLocale(options.locale), column: translation }]
        : [];
    const { moreTexts, doubt } = roles;
    const languages = [...roles.languages, ...named];
    // Beside an object and a text, a column of translations is left unread unless it is asked for.
    const isWanted =
      shape === 'translations'
        ? languages.length === 0
        : named.length === 0 && (roles.isChosen('translation') || !roles.has('object'));
    const lacksLanguage = translation !== undefined && isWanted;
    const suggestion = doubt && suggestionFor(roles);
    return {
      shape,
      headerRow,
      headings,
      columns,
      moreTexts,
      languages,
      verbs: [],
      poolsBy: 'object',
      doubt,
      suggestion,
      lacksLanguage,
      ...more,
    };
  };

  if (!options.grid && onlyTranslates(roles, known)) {
    columns.id ??= columns.key;
    return layoutOf('translations');
  }
  const grid = options.grid === false ? undefined : gridOf(roles, !!options.grid);
  if (grid) {
    const { corner, verbs } = grid;
    return layoutOf('grid', {
      columns: { ...columns, object: corner, text: undefined },
      languages: [],
      moreTexts: [],
      verbs,
    });
  }
  if (options.grid)
    roles.doubt ??= 'A grid needs a column of objects, and beside it columns that are headed by verbs.';
  const language = guessText(roles, known.project);
  if (roles.has('text')) {
    const poolsBy = guessOwner(roles);
    // Beside an object, a key is also its line's id.
    if (poolsBy === 'object') columns.id ??= columns.key;
    return layoutOf('rows', { poolsBy, language });
  }
  const listsObjects =
    roles.has('object') &&
    (roles.isChosen('text')
      ? textCandidates(roles).every((column) => roles.content(column)?.shape !== 'sentence')
      : textCandidates(roles).length === 0);
  if (listsObjects) return layoutOf('rows');
  roles.doubt ??= noTextFound(roles, headerRow);
  return layoutOf('unknown');
}

/** Finds the headings, under any title, and what each column holds. */
export function findLayout(sheet: Sheet, options: ImportOptions, known: KnownLines): Layout {
  const [likeliest = -1, ...above] =
    options.headerRow === undefined ? likelyHeaderRows(sheet, options) : [options.headerRow - 1];
  const layout = layoutAt(sheet, likeliest, options, known);
  if (layout.shape !== 'unknown') return layout;
  return (
    above.map((row) => layoutAt(sheet, row, options, known)).find(({ shape }) => shape !== 'unknown') ??
    layout
  );
}

export function requireSettled({ doubt, suggestion, lacksLanguage }: Layout): void {
  if (doubt) throw new ChoiceNeeded('columns', doubt, suggestion);
  if (lacksLanguage)
    throw new ChoiceNeeded('locale', 'The sheet does not say which language its translations are in.');
}

/** Whether it has a game's keys and a column for each language, and so is written as Godot reads it. */
export const isStringTable = ({ columns, language, languages, poolsBy }: Layout): boolean =>
  poolsBy !== 'object' && columns.key !== undefined && (language !== undefined || languages.length > 0);

/** Whether the headings alone show that some text is a table. */
export function hasKnownHeadings({ shape, headings }: Layout): boolean {
  const known = headings.filter((heading) => roleOf(heading) || languageOfHeading(heading));
  return shape === 'grid' || (shape !== 'unknown' && known.length > 1);
}
