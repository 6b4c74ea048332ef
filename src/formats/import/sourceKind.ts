import { InputError } from '../../project/inputError';

/** `json` is what Linepool wrote, or may have. `lists` is another program's JSON. */
export type SourceKind = 'json' | 'lists' | 'workbook' | 'table' | 'po' | 'script' | 'text';

const BY_EXTENSION = new Map<string, SourceKind>(
  Object.entries({
    json: 'json',
    xlsx: 'workbook',
    xlsm: 'workbook',
    csv: 'table',
    tsv: 'table',
    tab: 'table',
    po: 'po',
    pot: 'po',
    gd: 'script',
  }),
);

/** For a file picker. */
export const IMPORT_EXTENSIONS = [...BY_EXTENSION.keys(), 'txt'].map((extension) => `.${extension}`);

const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

const extensionOf = (path: string): string => /\.([^.]+)$/.exec(baseName(path))?.[1]?.toLowerCase() ?? '';

/** `Harbour` for `games/Harbour.linepool.json`. */
export const stemOf = (path: string): string =>
  baseName(path).replace(/(\.linepool|\.gd)?\.[^.]+$/i, '') || 'Untitled';

/** Whether a file of this name is worth trying. */
export function isImportable(path: string): boolean {
  const extension = extensionOf(path);
  return BY_EXTENSION.has(extension) || /^(txt|text|xls|ods|)$/.test(extension);
}

/** What a file's first bytes or its name say it is. Undefined leaves it to the text. */
export function kindOfFile(path: string, content: Uint8Array | string): SourceKind | undefined {
  const start = typeof content === 'string' ? '' : String.fromCharCode(...content.subarray(0, 4));
  if (content.length === 0) throw new InputError('This file is empty.');
  if (start === 'PK\x03\x04') return 'workbook';
  if (start === '\xd0\xcf\x11\xe0') {
    throw new InputError(
      'This workbook is in the old .xls format, or has a password. Save it as .xlsx without one, and import that.',
    );
  }
  if (!isImportable(path)) {
    throw new InputError(
      `Linepool cannot read .${extensionOf(path)} files. It reads ${IMPORT_EXTENSIONS.join(', ')} and a game's folder.`,
    );
  }
  const kind = BY_EXTENSION.get(extensionOf(path));
  if (kind === 'workbook')
    throw new InputError(
      'This is not an Excel workbook, though it is named like one. If it is text, rename it to .csv.',
    );
  return kind;
}

/** For pasted text and `.txt` files. A table is told from plain text later, by its headings. */
export function kindOfText(text: string): SourceKind {
  const start = text.slice(0, 20_000);
  if (/^\s*(\[\s*)?\{\s*"[^"\n]+"\s*:|^\s*\[\s*"[^\n]*"\s*,\s*"/.test(start)) return 'json';
  if (/^msgid\s+"/m.test(start) && /^msgstr/m.test(start)) return 'po';
  const isScript =
    /^(extends \w+$|func \w+\(|(@onready |static )?(var|const) \w+\b[^\n=]{0,80}= *(PackedStringArray\()?[[{])/m;
  return isScript.test(start) ? 'script' : 'text';
}
