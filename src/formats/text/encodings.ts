/** The encodings to choose among, by the label that `TextDecoder` takes. */
export const ENCODINGS: ReadonlyMap<string, string> = new Map([
  ['utf-8', 'Unicode'],
  ['windows-1252', 'Western European'],
  ['macintosh', 'Western European, old Mac'],
  ['windows-1250', 'Central European'],
  ['iso-8859-2', 'Central European, ISO'],
  ['windows-1251', 'Cyrillic'],
  ['koi8-r', 'Cyrillic, KOI8'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-1257', 'Baltic'],
  ['windows-1258', 'Vietnamese'],
  ['windows-874', 'Thai'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['shift_jis', 'Japanese'],
  ['euc-jp', 'Japanese, EUC'],
  ['euc-kr', 'Korean'],
]);

const WINDOWS_NAMES = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gb18030'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['macroman', 'macintosh'],
  ['mac-roman', 'macintosh'],
]);

/** The standard label of an encoding, or undefined for one that is not known. */
export function standardEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(WINDOWS_NAMES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    return undefined;
  }
}
