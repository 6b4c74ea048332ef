import type { ReactNode } from 'react';
import type { Row } from '../../../formats/sheets/sheet';
import './transfer.css';

const MAX_SHOWN_LENGTH = 300;

interface Props {
  readonly label: string;
  readonly headings: readonly ReactNode[];
  readonly rows: readonly Row[];
  /** A column that stays in view while those before it scroll. */
  readonly pinned?: number;
}

// biome-ignore-start lint/suspicious/noArrayIndexKey: a cell is known only by its place
export function SheetTable({ label, headings, rows, pinned }: Props): ReactNode {
  const classOf = (column: number, text = ''): string =>
    `${column === pinned ? 'pinned' : ''} ${text.length > 28 ? 'long' : ''}`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard
    <section className="scroll transfer-frame" aria-label={label} tabIndex={0}>
      <table className="table sheet-table">
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} className={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {headings.map((_, column) => (
                <td key={column} dir="auto" className={classOf(column, row[column])}>
                  {row[column]?.slice(0, MAX_SHOWN_LENGTH)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
// biome-ignore-end lint/suspicious/noArrayIndexKey: a cell is known only by its place
