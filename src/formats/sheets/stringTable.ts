const UNESCAPED = new Map(Object.entries({ n: '[br]', r: '', t: ' ', '"': '"', "'": "'" }));

/** A cell of a game's string table as markup. Godot reads `\n` there as a line break, and a cell is one bubble. */
export function fromStringTable(cell: string): string {
  return cell.replace(/\\(.)|\n/g, (whole, sign = 'n') => UNESCAPED.get(sign) ?? whole);
}
