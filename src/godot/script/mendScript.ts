/*
 * One mistake can make the grammar lose a whole script. This blanks as little as it can, keeping every
 * offset, so that the lines round a mistake can still be shown.
 */

/** Bounds the work on a script that is nothing but mistakes. */
const MAX_TRIES = 400;
const GIT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})[^\r\n]*/gm;
const BEFORE_DECLARATION = /^(?=(?:static +)?(?:func|var|const|class|enum|signal) |@)/m;

export const blanked = (text: string): string => text.replace(/[^\r\n]+/g, (row) => ' '.repeat(row.length));

/** What a row can be swapped for: nothing, a statement, or the head of a block. */
function standInsFor(row: string): string[] {
  const indent = /^[ \t]*/.exec(row)?.[0] ?? '';
  return ['', '0', 'if 0:', 'func f():']
    .map((code) => indent + code)
    .filter((code) => code.length <= row.length)
    .map((code) => code + blanked(row.slice(code.length)));
}

/** The source with each declaration that has a mistake less the rows that hold it, or else blanked whole. */
export function mended(source: string, parses: (source: string) => boolean): string {
  let tries = 0;
  const isSound = (text: string): boolean => ++tries <= MAX_TRIES && parses(text);

  /** For several mistakes: a row that makes no sense by itself gives way. */
  function soundRow(row: string): string {
    const code = row.trim().replace(/^el(?=if\b)/, '');
    const opensBlock = code.endsWith(':');
    if (!/^\s+\S/.test(row) || code === 'else:' || isSound(opensBlock ? `${code} pass\n` : `${code}\n`))
      return row;
    return standInsFor(row)[0] ?? row;
  }

  function mendedPart(part: string): string {
    if (parses(part)) return part;
    const rows = part.split('\n');
    // Rows with no text in them cost nothing to lose, so they are tried first.
    const order = [...rows.keys()]
      .filter((index) => rows[index]?.trim())
      .sort((one, other) => Number(/["']/.test(rows[one] ?? '')) - Number(/["']/.test(rows[other] ?? '')));
    for (const index of order) {
      const texts = standInsFor(rows[index] ?? '').map((row) => rows.with(index, row).join('\n'));
      const sound = texts.find(isSound);
      if (sound !== undefined) return sound;
    }
    const sifted = rows.map(soundRow).join('\n');
    return isSound(sifted) ? sifted : blanked(part);
  }
  return source.replace(GIT_MARKER, blanked).split(BEFORE_DECLARATION).map(mendedPart).join('');
}
