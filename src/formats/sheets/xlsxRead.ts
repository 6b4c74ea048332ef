// Read here, and not by a library, because none at hand gives merged cells and number formats, or has limits.

import { InputError } from '../../project/inputError';
import { checkUnpackedSize } from '../limits';
import { type ZipEntry, zipEntries } from '../zipEntries';
import type { Sheet } from './sheet';
import { readSharedStrings, readWorksheet, type Workbook } from './xlsxCells';
import { builtInFormat } from './xlsxNumbers';
import { type Attributes, damagedWorkbook, unescapeXml, walkXml, type Xml } from './xml';

type Part = (path: string | undefined) => Xml | undefined;

function partsOf(entries: readonly ZipEntry[]): Part {
  const byPath = new Map(entries.map((entry) => [entry.path.replaceAll('\\', '/').toLowerCase(), entry]));
  let unpacked = 0;
  return (path = '') => {
    const entry = byPath.get(path.toLowerCase());
    unpacked += entry?.size ?? 0;
    checkUnpackedSize(unpacked, 'This workbook');
    return entry;
  };
}

function elementsOf(xml: Xml | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  if (xml) walkXml(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes())) });
  return found;
}

/** The parts that the part at `path` refers to. */
function relationsOf(part: Part, path: string): { id?: string; type: string; path: string }[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const xml = part(`${folder}_rels/${path.slice(folder.length)}.rels`);
  return elementsOf(xml, 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf('/') + 1),
    path: Target.startsWith('/') ? Target.slice(1) : folder + Target,
  }));
}

function readFormats(xml: Xml | undefined): string[] {
  const custom = new Map<string | undefined, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  if (!xml) return formats;
  walkXml(xml, {
    open(name, attributes) {
      if (name === 'cellXfs') inCellStyles = true;
      if (name !== 'numFmt' && !(name === 'xf' && inCellStyles)) return;
      const { numFmtId, formatCode = '' } = attributes();
      if (name === 'numFmt') custom.set(numFmtId, unescapeXml(formatCode).slice(0, 255));
      else formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

/** The sheets of an XLSX file. Hidden ones are marked. */
export function readXlsx(bytes: Uint8Array): (Sheet & { readonly hidden: boolean })[] {
  const part = partsOf(zipEntries('This workbook', bytes));
  const bookPath = relationsOf(part, '').find(({ type }) => type === 'officeDocument')?.path ?? '';
  const bookXml = bookPath.endsWith('.xml') ? part(bookPath) : undefined;
  const listed = elementsOf(bookXml, 'sheet');
  if (listed.length === 0)
    throw new InputError('This is not an Excel workbook. Save it as .xlsx or .csv, and import that.');
  const relations = relationsOf(part, bookPath);
  const related = (wanted: string): Xml | undefined =>
    part(relations.find(({ type }) => type === wanted)?.path);
  const strings = related('sharedStrings');
  const book: Workbook = {
    strings: strings ? readSharedStrings(strings) : [],
    formats: readFormats(related('styles')),
    startsIn1904: /^(1|true)$/.test(elementsOf(bookXml, 'workbookPr')[0]?.date1904 ?? ''),
    cellCount: 0,
  };
  const paths = new Map(relations.map(({ id, path }) => [id, path]));
  return listed.map((sheet) => {
    const xml = part(paths.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]));
    if (!xml) throw damagedWorkbook();
    const hidden = (sheet.state ?? 'visible') !== 'visible';
    return { ...readWorksheet(unescapeXml(sheet.name ?? ''), xml, book), hidden };
  });
}
