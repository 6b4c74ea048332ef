import { checkedLocale } from '../../project/languages/translations';
import type { KnownLines } from '../import/knownLines';
import { ChoiceNeeded, type ImportOptions } from '../import/options';
import { quoted } from '../import/remarks';
import { assignRoles } from './assignRoles';
import { type Content, contentsUnder, repeats, shareOf } from './content';
import { gridOf } from './grid';
import { guessOwner, type PoolsBy } from './guessOwner';
import { guessText, textCandidates } from './guessText';
import { likelyHeaderRows } from './headerRow';
import { roleOf } from './headings';
import { type LanguageColumn, languageOfHeading } from './languageColumns';
import { onlyTranslates } from './onlyTranslates';
import type { Columns, Roles } from './roles';
import { columnLetter, isBlank, type Row, type Sheet } from './sheet';
import { kindNamed } from './values';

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
  /** Reading it as a grid would settle the doubt too. */
  readonly mayBeGrid?: boolean;
}

const MAX_COLUMNS = 500;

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

/** Whether it names objects, and has nothing that could be their lines. */
function listsObjects(roles: Roles): boolean {
  const mayBeText = (column: number): boolean => {
    const content = roles.content(column) as Content;
    return (
      content.shape === 'sentence' || (!roles.isChosen('text') && !roles.claims[column] && !repeats(content))
    );
  };
  return roles.has('object') && !textCandidates(roles).some(mayBeText);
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
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.length), headings.length);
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
      columns: {
        ...columns,
        object: corner,
        text: undefined,
        ...(columns.speaker === corner && { speaker: undefined }),
      },
      languages: [],
      moreTexts: [],
      verbs,
      poolsBy: corner === undefined ? 'file' : 'object',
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
  if (listsObjects(roles)) {
    const isKinds = (column: number): boolean =>
      shareOf(roles.content(column) as Content, (cell) => !!kindNamed(cell)) === 1;
    if (roles.wants('kind')) columns.kind = roles.free().find(isKinds);
    return layoutOf('rows');
  }
  const isContested = Object.keys(roles.contested).length > 0;
  // Without any words, no choice between other columns would help.
  if (isContested && textCandidates(roles).length === 0) roles.doubt = undefined;
  roles.doubt ??= noTextFound(roles, headerRow);
  return layoutOf('unknown', { mayBeGrid: !options.columns && !isContested && !!gridOf(roles, true) });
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

export function requireSettled({ doubt, suggestion, mayBeGrid, lacksLanguage }: Layout): void {
  if (doubt) throw new ChoiceNeeded('columns', doubt, suggestion, mayBeGrid);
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
