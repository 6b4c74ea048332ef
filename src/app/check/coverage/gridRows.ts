import type { Section } from '../../../project/coverage/grid';

/** A section's heading has no owner. */
export interface GridRow {
  readonly section: Section;
  readonly owner?: string;
}

export interface Place {
  readonly row: number;
  readonly column: number;
}

const PAGE_ROWS = 12;

export function rowsOf(sections: readonly Section[]): GridRow[] {
  const rows: GridRow[] = [];
  for (const section of sections) {
    rows.push({ section });
    for (const owner of section.objects) rows.push({ section, owner });
    if (section.fallbacks) rows.push({ section, owner: section.fallbacks });
  }
  return rows;
}

/** Where a key takes the active cell, passing over headings. Undefined for a key that moves nothing. */
export function moved(
  { row, column }: Place,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  rows: readonly GridRow[],
  columnCount: number,
): Place | undefined {
  const far = ctrlKey || metaKey ? rows.length : 0;
  const steps: Readonly<Record<string, readonly [down: number, across: number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: [-far, -columnCount],
    End: [far, columnCount],
  };
  if (!steps[key]) return undefined;
  const [down, across] = steps[key];
  const landed = Math.max(1, Math.min(rows.length - 1, row + down));
  return {
    row: rows[landed]?.owner ? landed : landed + Math.sign(down),
    column: Math.max(0, Math.min(columnCount - 1, column + across)),
  };
}
