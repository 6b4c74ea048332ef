import type { ImportOptions } from '../import/options';
import { quoted } from '../import/remarks';
import { type Content, repeats, shareOf } from './content';
import { type Claim, COLUMN_ROLES, type ColumnRole, HINT, isRemark, roleOf } from './headings';
import { findLanguages, type LanguageColumn, languageOfHeading } from './languageColumns';
import { columnIndex, columnLetter, isBlank, type Row } from './sheet';
import { CAN_READ } from './values';

export type Columns = Partial<Record<ColumnRole, number>>;

/** What the columns of one sheet are, as far as has been worked out. */
export class Roles {
  readonly columns: Columns = {};
  /** Further columns of text, each of which gives its row one more response. */
  moreTexts: number[] = [];
  languages: LanguageColumn[] = [];
  /** Why the sheet cannot be read without a choice. */
  doubt: string | undefined;
  /** The likelier column for each role that two could have. */
  readonly contested: Columns = {};
  readonly claims: readonly (Claim | undefined)[];
  private readonly skipped: number[];

  constructor(
    readonly headings: Row,
    readonly contents: readonly Content[],
    private readonly chosen: NonNullable<ImportOptions['columns']> = {},
  ) {
    this.claims = contents.map((_, column) => roleOf(headings[column] ?? ''));
    this.skipped = this.named(chosen.skip);
    for (const role of COLUMN_ROLES) {
      const [column, ...more] = this.named(chosen[role]);
      if (column !== undefined) this.columns[role] = column;
      if (role === 'text') this.moreTexts = more;
    }
  }

  has(role: ColumnRole): boolean {
    return this.columns[role] !== undefined;
  }

  /** Whether the role has no column, and the writer has not ruled one out. */
  wants(role: ColumnRole): boolean {
    return !this.has(role) && this.chosen[role] === undefined;
  }

  isChosen(role: ColumnRole): boolean {
    return this.chosen[role] !== undefined;
  }

  content(column: number | undefined): Content | undefined {
    return this.contents[column ?? -1];
  }

  /** The columns that have no use yet. */
  free(): number[] {
    const used = new Set([
      ...Object.values(this.columns),
      ...this.moreTexts,
      ...this.skipped,
      ...this.languages.flatMap(({ column, wasColumn }) => [column, wasColumn]),
    ]);
    return [...this.contents.keys()].filter((column) => !used.has(column));
  }

  /** Gives one role's column to another. */
  move(from: ColumnRole, to: ColumnRole): void {
    [this.columns[to], this.columns[from]] = [this.columns[from], undefined];
  }

  private named(choice = ''): number[] {
    const find = (name: string): number | undefined => {
      // `B` is a letter, but `ID` and `fr` are headings where there are such.
      const byHeading = this.headings.findIndex(
        (heading) => heading.trim().toLowerCase() === name.toLowerCase(),
      );
      if (name.length > 1 && byHeading >= 0) return byHeading;
      return /^[A-Z]{1,2}$/i.test(name) ? columnIndex(name) : undefined;
    };
    const names = choice === '' ? [] : find(choice.trim()) === undefined ? choice.split('+') : [choice];
    return names.flatMap((name) => {
      const column = find(name.trim());
      if (column === undefined) this.doubt ??= `No column is headed ${quoted(name)}.`;
      return column ?? [];
    });
  }
}

/** Whether what a column holds bears out what its heading says. */
function bearsOut(roles: Roles, column: number, { role, rank }: Claim): boolean {
  const content = roles.content(column) as Content;
  const { shape } = content;
  const hasObjects =
    roles.has('object') || roles.claims.some((claim) => claim?.role === 'object' && claim.rank < 2);
  const hasOtherText = (): boolean =>
    roles.contents.some((other, index) => {
      const claim = roles.claims[index];
      const isSpokenFor = claim && claim.rank < HINT && claim.role !== 'text' && claim.role !== 'source';
      return (
        index !== column &&
        other.shape === 'sentence' &&
        !isSpokenFor &&
        !isRemark(roles.headings[index] ?? '')
      );
    });
  const canRead = CAN_READ[role];
  if (shape === 'empty') return true;
  // Under our own headings, a value that cannot be read is a slip, and is reported as one.
  if (canRead && hasObjects && (rank === 0 || content.cells.length === 1)) return true;
  if (canRead)
    return shareOf(content, canRead) > 0 && (role !== 'emotion' || shape !== 'number' || hasObjects);
  if (role === 'text') {
    const isLabel = shape === 'name' ? rank > 0 && repeats(content) : shape !== 'sentence';
    return (
      !isLabel || content.sentences > 0 || (rank === 0 && hasObjects && roles.has('kind')) || !hasOtherText()
    );
  }
  if (role === 'id') return shape !== 'sentence';
  if (role === 'speaker')
    return hasObjects || shape === 'name' || shape === 'code' || (repeats(content) && shape === 'sentence');
  if (role === 'object' || role === 'room' || role === 'verb') return rank < 2 || shape !== 'file';
  return true;
}

/** Gives each column the role that its heading names, unless its content says otherwise. */
export function assignRoles(
  headings: Row,
  contents: readonly Content[],
  chosen: ImportOptions['columns'],
): Roles {
  const roles = new Roles(headings, contents, chosen);
  const claims = roles
    .free()
    .flatMap((column) => {
      const claim = roles.claims[column];
      if (!claim || claim.rank >= HINT || roles.isChosen(claim.role)) return [];
      const isLanguage = claim.role !== 'id' && languageOfHeading(headings[column] ?? '');
      const isWordless = claim.role === 'text' && contents[column]?.shape !== 'sentence';
      return isLanguage ? [] : [{ claim, column, rank: claim.rank + (isWordless ? 0.5 : 0) }];
    })
    .sort((one, other) => one.rank - other.rank);
  const ranks = new Map<ColumnRole, number>();
  // Whether there is a `kind` bears on the text, so that comes last.
  for (const { claim, rank, column } of claims.toSorted(
    (one, other) => Number(one.claim.role === 'text') - Number(other.claim.role === 'text'),
  )) {
    const { role } = claim;
    const earlier = roles.columns[role];
    if (!bearsOut(roles, column, claim)) continue;
    if (earlier === undefined) {
      roles.columns[role] = column;
      ranks.set(role, rank);
    } else if (role === 'text' && headings[earlier] === headings[column]) roles.moreTexts.push(column);
    else if (ranks.get(role) === rank && role !== 'translation' && role !== 'note') {
      roles.contested[role] = earlier;
      roles.doubt ??= `Columns ${columnLetter(earlier)} and ${columnLetter(column)} could both be the ${role}.`;
    }
  }
  const headed = roles.free().filter((column) => !isBlank(headings[column]));
  roles.languages = findLanguages(headings, contents, headed, roles.content(roles.columns.text));
  // In a list of things and their lines, "item" heads the things.
  if (!roles.has('object') && !roles.isChosen('item') && !roles.isChosen('object'))
    roles.move('item', 'object');
  return roles;
}
