import type { ReactNode } from 'react';
import type { ImportOptions } from '../../../formats/import/options';
import { COLUMN_ROLES, type ColumnRole, headingOf } from '../../../formats/sheets/headings';
import { languageOfHeading } from '../../../formats/sheets/languageColumns';
import { columnIndex, columnLetter, isBlank } from '../../../formats/sheets/sheet';
import { languageName } from '../../../project/languages/languages';
import { Checkbox, Select } from '../../ui/fields';
import type { SheetSample } from '../transfer/jobs';
import { SelectField } from '../transfer/SelectField';
import { SheetTable } from '../transfer/SheetTable';

const HEADER_CHOICES = 12;
const SKIP = 'skip';
const MORE_TEXT = 'moreText';

interface Props {
  readonly sample: SheetSample;
  readonly options: ImportOptions;
  onChange(options: ImportOptions): void;
}

export function ColumnChoice({ sample: { rows, layout }, options, onChange }: Props): ReactNode {
  const { columns, headerRow, shape, verbs, moreTexts, languages } = layout;
  const skipped = options.columns?.skip?.split('+').filter(Boolean).map(columnIndex) ?? [];
  const width = Math.max(...rows.map((row) => row.length));

  /** Spells out every role, so that changing one moves no other. */
  function assign(column: number, use: string): void {
    const lettersOf = (now: readonly (number | undefined)[], isAdded: boolean): string =>
      [...now.filter((each) => each !== undefined && each !== column), ...(isAdded ? [column] : [])]
        .map((each) => columnLetter(each as number))
        .join('+');
    const choiceFor = (role: ColumnRole): string => {
      if (role === use) return lettersOf([], true);
      return role === 'text'
        ? lettersOf([columns.text, ...moreTexts], use === MORE_TEXT)
        : lettersOf([columns[role]], false);
    };
    const chosen = Object.fromEntries(COLUMN_ROLES.map((role) => [role, choiceFor(role)]));
    onChange({
      ...options,
      headerRow: headerRow + 1,
      columns: { ...chosen, skip: lettersOf(skipped, use === SKIP) },
    });
  }

  function heading(column: number): ReactNode {
    const role =
      COLUMN_ROLES.find((each) => columns[each] === column) ??
      (moreTexts.includes(column) ? MORE_TEXT : undefined);
    // What its heading makes it, when it has no role and is not skipped.
    const locale =
      languages.find((language) => language.column === column)?.locale ??
      languageOfHeading(layout.headings[column] ?? '')?.locale;
    const byHeading = shape === 'grid' ? 'a verb' : locale && languageName(locale);
    const isByHeading = verbs.includes(column) || languages.some((language) => language.column === column);
    return (
      <>
        <Select
          className="small"
          aria-label={`Column ${columnLetter(column)}`}
          value={role ?? (isByHeading ? '' : SKIP)}
          onChange={(event) => assign(column, event.target.value)}
        >
          <option value={SKIP}>not read</option>
          {byHeading && (isByHeading || skipped.includes(column)) && <option value="">{byHeading}</option>}
          {COLUMN_ROLES.map((each) => (
            <option key={each} value={each}>
              {headingOf(each)}
            </option>
          ))}
          <option value={MORE_TEXT}>more text</option>
        </Select>
        <p className="import-heading">
          {columnLetter(column)} <strong>{layout.headings[column]?.slice(0, 40)}</strong>
        </p>
      </>
    );
  }

  const end = rows.findLastIndex((row) => !row.every(isBlank)) + 1;
  const rowChoices = rows
    .slice(0, Math.max(HEADER_CHOICES, headerRow + 1))
    .map((_, index) => [String(index + 1), `Row ${index + 1}`] as const);
  return (
    <>
      <div className="transfer-options">
        <SelectField
          label="Headings"
          value={String(headerRow + 1)}
          options={[['0', 'There are none'], ...rowChoices]}
          onChange={(row) => onChange({ ...options, headerRow: Number(row) })}
        />
        <Checkbox
          checked={options.grid ?? shape === 'grid'}
          onChange={(event) => onChange({ ...options, grid: event.target.checked })}
        >
          Objects down the side, verbs across the top
        </Checkbox>
      </div>
      <SheetTable
        label="The sheet"
        headings={['Row', ...Array.from({ length: width }, (_, column) => heading(column))]}
        rows={rows.map((row, index) => [String(index + 1), ...row]).slice(headerRow + 1, end)}
        pinned={columns.text === undefined ? undefined : columns.text + 1}
      />
    </>
  );
}
