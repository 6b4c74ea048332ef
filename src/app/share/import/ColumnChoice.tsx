import type { ReactNode } from 'react';
import type { ImportOptions } from '../../../formats/import/options';
import { COLUMN_ROLES, type ColumnRole, headingOf } from '../../../formats/sheets/headings';
import { columnLetter, isBlank } from '../../../formats/sheets/sheet';
import { languageName } from '../../../project/languages';
import { Checkbox, Select } from '../../ui/fields';
import type { SheetSample } from '../transfer/jobs';
import { SelectField } from '../transfer/SelectField';
import { SheetTable } from '../transfer/SheetTable';

const HEADER_CHOICES = 12;

interface Props {
  readonly sample: SheetSample;
  readonly options: ImportOptions;
  onChange(options: ImportOptions): void;
}

export function ColumnChoice({ sample: { rows, layout }, options, onChange }: Props): ReactNode {
  const { columns, headerRow, shape, verbs, languages } = layout;
  const width = Math.max(...rows.map((row) => row.length));

  /** Spells out every role, so that changing one moves no other. */
  function assign(column: number, role: string): void {
    const letterOf = (each: ColumnRole): string => {
      const now = columns[each];
      return each === role
        ? columnLetter(column)
        : now === undefined || now === column
          ? ''
          : columnLetter(now);
    };
    onChange({
      ...options,
      headerRow: headerRow + 1,
      columns: Object.fromEntries(COLUMN_ROLES.map((each) => [each, letterOf(each)])),
    });
  }

  function heading(column: number): ReactNode {
    const locale = languages.find((language) => language.column === column)?.locale;
    const otherwise = locale
      ? languageName(locale)
      : shape === 'grid' && verbs.includes(column)
        ? 'a verb'
        : 'not read';
    const role = COLUMN_ROLES.find((each) => columns[each] === column);
    return (
      <>
        <Select
          className="small"
          aria-label={`Column ${columnLetter(column)}`}
          value={role ?? ''}
          onChange={(event) => assign(column, event.target.value)}
        >
          <option value="">{otherwise}</option>
          {COLUMN_ROLES.map((each) => (
            <option key={each} value={each}>
              {headingOf(each)}
            </option>
          ))}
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
