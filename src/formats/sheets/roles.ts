import type { ImportOptions } from '../import/options';
import { quoted } from '../import/remarks';
import type { Content } from './content';
import { type Claim, COLUMN_ROLES, type ColumnRole, isRemark, roleOf } from './headings';
import type { LanguageColumn } from './languageColumns';
import { columnIndex, columnLetter, type Row } from './sheet';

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

  /** Whether the team keeps the column for itself. "Words" may be a count, or the words themselves. */
  isRemark(column: number): boolean {
    return isRemark(this.headings[column] ?? '') && this.claims[column]?.role !== 'text';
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
      else if (column >= this.contents.length)
        this.doubt ??= `The sheet has no column ${columnLetter(column)}.`;
      return column ?? [];
    });
  }
}
