import { strToU8, Zip, ZipDeflate } from 'fflate';
import { InputError } from '../../project/inputError';
import { guardForWorkbook } from './guard';
import { checkSheetSize, columnLetter, type OutputSheet, type Row } from './sheet';
import { escapeXml } from './xml';

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** The same project always gives the same file. */
const ZIP_DATE = '2000-01-01T12:00:00';
const LONGEST_CELL = 32_767;
const ROWS_AT_ONCE = 2000;
const [TEXT_STYLE, HEADING_STYLE] = [1, 2];

/** Number format 49 is Text, so a line stays text even when it is typed again. */
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFDFF0EC"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
<xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

/** What XML cannot hold, and text that looks like the escape for it. */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu;

const escapeCell = (text: string): string =>
  escapeXml(text).replace(
    UNWRITABLE,
    (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** Excel takes 31 characters, none of a few signs, and no name twice. */
function sheetNames(sheets: readonly OutputSheet[]): string[] {
  const taken = new Set(['history']);
  return sheets.map(({ name }) => {
    const stem =
      name
        .slice(0, 26)
        .replace(/[\\/?*[\]:'\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
        .trim() || 'Sheet';
    let unique = stem;
    for (let count = 2; taken.has(unique.toLowerCase()); count++) unique = `${stem} ${count}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

function* worksheet({ columns, rows }: OutputSheet, strings: Map<string, number>): Generator<string> {
  checkSheetSize(rows.length + 1, 0);
  const rowXml = (row: Row, number: number): string => {
    const cells = row.map((text, column) => {
      if (text === '') return '';
      if (text.length > LONGEST_CELL) {
        throw new InputError(
          `Row ${number} has more than the 32,767 characters that a cell holds. Export it as CSV.`,
        );
      }
      if (!strings.has(text)) strings.set(text, strings.size);
      const style = number === 1 ? HEADING_STYLE : TEXT_STYLE;
      return `<c r="${columnLetter(column)}${number}" s="${style}" t="s"><v>${strings.get(text)}</v></c>`;
    });
    return `<row r="${number}">${cells.join('')}</row>`;
  };
  const widths = columns.map(
    ({ width }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${TEXT_STYLE}" customWidth="1"/>`,
  );
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">`;
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  yield `<cols>${widths.join('')}</cols><sheetData>${rowXml(
    columns.map(({ heading }) => heading),
    1,
  )}`;
  for (const [index, row] of rows.entries()) yield rowXml(row, index + 2);
  yield '</sheetData></worksheet>';
}

function* sharedStrings(strings: ReadonlyMap<string, number>): Generator<string> {
  yield `<sst ${MAIN}>`;
  for (const text of strings.keys())
    yield `<si><t xml:space="preserve">${escapeCell(guardForWorkbook(text))}</t></si>`;
  yield '</sst>';
}

function relationships(targets: readonly { type: string; path: string }[]): string {
  const rows = targets.map(
    ({ type, path }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${rows.join('')}</Relationships>`;
}

function* partsOf(sheets: readonly OutputSheet[]): Generator<[path: string, pieces: Iterable<string>]> {
  const parts = [
    ...sheets.map((_, index) => ({ type: 'worksheet', path: `worksheets/sheet${index + 1}.xml` })),
    ...['styles', 'sharedStrings'].map((type) => ({ type, path: `${type}.xml` })),
  ];
  const overrides = [...parts, { type: 'sheet.main', path: 'workbook.xml' }].map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPES}.${type}+xml"/>`,
  );
  const defaults = `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`;
  const listed = sheetNames(sheets).map(
    (name, index) => `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  yield [
    '[Content_Types].xml',
    [`<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}`, ...overrides, '</Types>'],
  ];
  yield ['_rels/.rels', [relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]];
  yield [
    'xl/workbook.xml',
    [
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...listed,
      '</sheets></workbook>',
    ],
  ];
  yield ['xl/_rels/workbook.xml.rels', [relationships(parts)]];
  yield ['xl/styles.xml', [STYLES]];
  const strings = new Map<string, number>();
  for (const [index, sheet] of sheets.entries())
    yield [`xl/${parts[index]?.path}`, worksheet(sheet, strings)];
  yield ['xl/sharedStrings.xml', sharedStrings(strings)];
}

/** A workbook whose cells are all text, with the headings frozen. The XML is packed as it is made, never held whole. */
export function writeXlsx(sheets: readonly OutputSheet[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, pieces] of partsOf(sheets)) {
    const file = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: ZIP_DATE });
    zip.add(file);
    const waiting = [HEAD];
    for (const piece of pieces) {
      if (waiting.push(piece) === ROWS_AT_ONCE) file.push(strToU8(waiting.splice(0).join('')));
    }
    file.push(strToU8(waiting.join('')), true);
  }
  zip.end();
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}
