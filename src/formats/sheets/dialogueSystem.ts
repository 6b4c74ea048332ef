import { isBlank, type Row, type Sheet } from './sheet';

const isTitle = (row: Row, title: string): boolean => row[0] === title && row.slice(1).every(isBlank);

/** By id, the names in the table of actors. */
function actorNames(rows: readonly Row[]): Map<string, string> {
  const start = rows.findIndex((row) => isTitle(row, 'Actors'));
  const column = start < 0 ? -1 : (rows[start + 1]?.indexOf('Name') ?? -1);
  const names = new Map<string, string>();
  for (let index = start + 3; column >= 0 && /^\d+$/.test(rows[index]?.[0] ?? ''); index++)
    names.set(rows[index]?.[0] as string, rows[index]?.[column] ?? '');
  return names;
}

/**
 * Dialogue System for Unity stacks several tables in one file, and gives speakers by number. This leaves only the
 * table of lines, with the speakers' names, and every row keeps its number. Any other sheet comes back as it is.
 */
export function withoutOtherTables<Each extends Sheet>(sheet: Each): Each {
  const { rows } = sheet;
  const start = rows[0]?.[0] === 'Database' ? rows.findIndex((row) => isTitle(row, 'DialogueEntries')) : -1;
  const actor = start < 0 ? -1 : (rows[start + 1]?.indexOf('Actor') ?? -1);
  if (actor < 0) return sheet;
  const end = rows.findIndex((row) => isTitle(row, 'OutgoingLinks'));
  const names = actorNames(rows);
  const named = (row: Row): Row => {
    // Without a table of actors, the name is in the row's tag: `Gull_3_1` or `3_Gull_1`.
    const tagged = (row[0] ?? '').replace(/^\d+_|(_\d+)+$/g, '').replaceAll('_', ' ');
    return row.length > actor ? row.with(actor, names.get(row[actor] ?? '') || tagged) : row;
  };
  return {
    ...sheet,
    rows: rows
      .slice(0, end < 0 ? undefined : end)
      .map((row, index) => (index === start + 1 ? row : index > start + 2 ? named(row) : [])),
    notes: [
      ...(sheet.notes ?? []),
      'This file is from Dialogue System for Unity. Only its table of DialogueEntries was read.',
    ],
  };
}
