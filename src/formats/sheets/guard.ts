// A spreadsheet runs a CSV cell that starts like a formula, and rewrites one that looks like a number
// or a date. An apostrophe in front keeps it text, and reading takes the apostrophe off again.

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const NUMBER = /^(?=.*\d)[\d\s.,:/%$€£()e+-]+(am|pm)?$|^(true|false)$/i;
const DATE = /^\d{0,4}[\s-]?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[\s-]?\d{1,5}$/i;
const ERROR = /^(#(NAME\?|REF!|VALUE!|DIV\/0!|NUM!|NULL!|N\/A|ERROR!|SPILL!)|Err:\d{3})$/;

export const isSpreadsheetError = (cell: string): boolean => ERROR.test(cell);

const bare = (text: string): string => (text.startsWith("'") ? text.replace(/^'+/, '') : text);

function needsGuard(text: string): boolean {
  const rest = bare(text);
  return (
    FORMULA.test(rest) || (rest.length <= 40 && (NUMBER.test(rest) || DATE.test(rest) || ERROR.test(rest)))
  );
}

export function guardForCsv(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** A workbook's cells have types, so only text that reading would take for a guard or an error needs one. */
export function guardForWorkbook(text: string): string {
  return text.startsWith("'") || ERROR.test(text) ? guardForCsv(text) : text;
}

/** Only a sheet with ids can be one of ours. In any other, `'69` is a year and keeps its apostrophe. */
export function unguard(cell: string, hasIds: boolean): string {
  if (!cell.startsWith("'")) return cell;
  return (hasIds ? needsGuard(cell) : FORMULA.test(bare(cell))) ? cell.slice(1) : cell;
}
