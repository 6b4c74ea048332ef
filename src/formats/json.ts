import { InputError } from '../project/inputError';
import { parseCarefully } from './jsonCareful';
import { checkFileSize, checkNesting, checkValueCount } from './limits';

export type JsonObject = Record<string, unknown>;

const VALUES_SAFE_TO_PARSE = 1_000_000;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a JSON file saved as UTF-8 or UTF-16, without its byte-order mark. */
export function jsonText(source: Uint8Array | string): string {
  checkFileSize(source.length);
  if (typeof source === 'string') return source.replace(/^\uFEFF+/, '');
  const encoding = encodingOf(source);
  try {
    // A stream is slower, but lets a file that is cut in mid-character be reported as cut off.
    const stream = encoding !== 'utf-8' || (source.at(-1) ?? 0) >= 0x80;
    return jsonText(new TextDecoder(encoding, { fatal: true }).decode(source, { stream }));
  } catch {
    const text = new TextDecoder(encoding).decode(source);
    if (!/^\s*[{[]/.test(text)) throw notOurs('it is not JSON text');
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new InputError(
      `This file's encoding is not UTF-8: line ${line} has a character that cannot be read. Save it again as UTF-8.`,
    );
  }
}

const notOurs = (reason: string): InputError => new InputError(`This is not a Linepool file: ${reason}.`);

function endOfString(text: string, opening: number): number {
  for (let end = text.indexOf('"', opening + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === 0x5c) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

/** Enforces the limits before anything is built, and counts the fields that the text spells out. */
function countWrittenFields(text: string): number {
  let depth = 0;
  let values = 0;
  let fields = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x20) continue;
    if (code === 0x22) index = endOfString(text, index);
    else if (code === 0x3a) fields++;
    else if (code === 0x2c) values++;
    else if (code === 0x5d || code === 0x7d) depth--;
    else if (code === 0x5b || code === 0x7b) {
      values++;
      checkNesting(++depth);
    }
  }
  checkValueCount(values);
  return fields;
}

function occurrences(text: string, sign: string, isCounted?: (place: number) => boolean): number {
  let count = 0;
  for (let place = text.indexOf(sign); place >= 0; place = text.indexOf(sign, place + 1))
    if (!isCounted || isCounted(place)) count++;
  return count;
}

/**
 * No fewer than the fields that the text spells out, and several times quicker to find. Undefined for a text
 * with so many values that the limits must be enforced before it is parsed.
 */
function mostFields(text: string): number | undefined {
  const values = occurrences(text, ',') + occurrences(text, '{') + occurrences(text, '[');
  if (values > VALUES_SAFE_TO_PARSE) return undefined;
  // A field's colon follows a quote or a space.
  return occurrences(text, ':', (place) => text.charCodeAt(place - 1) <= 0x22);
}

/** Of a list or an object, and of all that is inside it. */
function countFields(value: object, depth = 1): number {
  checkNesting(depth);
  let count = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (typeof item === 'object' && item !== null) count += countFields(item, depth + 1);
    }
    return count;
  }
  for (const key in value) {
    const item = (value as JsonObject)[key];
    count += typeof item === 'object' && item !== null ? 1 + countFields(item, depth + 1) : 1;
  }
  return count;
}

function parsedOrNot(text: string): object | undefined {
  try {
    return JSON.parse(text);
  } catch {
    // The careful parser says what is wrong, and where.
    return undefined;
  }
}

/**
 * Like `JSON.parse`, within the limits and with errors for people. A key that an object repeats loses
 * nothing: its lists and objects are joined, and two different plain values are refused.
 */
export function parseJson(source: Uint8Array | string, isLoose = false): unknown {
  const text = jsonText(source);
  const first = /\S/.exec(text)?.[0];
  if (first === undefined) throw notOurs('it is empty');
  if (!(isLoose ? '{[/' : '{[').includes(first) && !text.startsWith('<<<<<<<'))
    throw notOurs('it is not JSON');
  const written = mostFields(text) ?? countWrittenFields(text);
  const value = parsedOrNot(text);
  const fields = value && countFields(value);
  if (fields === written || fields === countWrittenFields(text)) return value;
  return parseCarefully(text, isLoose);
}

const FORMAT_NAMES = new Map([
  ['linepool-project', 'project file'],
  ['linepool-lines', 'JSON export'],
  ['linepool-comments', 'file of comments'],
]);

/** Refuses parsed JSON that is not of `format`, or whose version is past `newestVersion`. */
export function checkFormat(json: unknown, format: string, newestVersion: number): JsonObject {
  const wanted = FORMAT_NAMES.get(format) ?? format;
  if (!isJsonObject(json) || json.format !== format) {
    const found = isJsonObject(json) && typeof json.format === 'string' && FORMAT_NAMES.get(json.format);
    if (found) throw new InputError(`This is a Linepool ${found}, not a ${wanted}.`);
    throw notOurs(`a ${wanted} begins with "format": "${format}"`);
  }
  const { version } = json;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError(`This ${wanted} is damaged: its "version" must be a whole number, such as 1.`);
  }
  if (version > newestVersion) {
    throw new InputError(
      `This ${wanted} comes from a newer version of Linepool: it is version ${version}, and this Linepool reads up to version ${newestVersion}. Update Linepool to open it.`,
    );
  }
  return json;
}

export function readVersionedJson(
  source: Uint8Array | string,
  format: string,
  newestVersion: number,
): JsonObject {
  return checkFormat(parseJson(source), format, newestVersion);
}
