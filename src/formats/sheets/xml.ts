import { Parser } from 'saxen';
import { InputError } from '../../project/inputError';
import type { ZipEntry } from '../zipEntries';

/** A part of a workbook, which is unpacked as it is read, and so is never held whole. */
export type Xml = Pick<ZipEntry, 'stream'>;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. Attributes are parsed only when asked for, and keep their entities. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const CHUNK_CHARACTERS = 512 * 1024;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export const damagedWorkbook = (): InputError => new InputError('This workbook is damaged or cut off.');

/** saxen's own decoder breaks characters past U+FFFF, which some programs write as numbers. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name: string) => {
    const point = name.startsWith('#') ? Number(`0${name.slice(1)}`) : undefined;
    return point !== undefined && point <= 0x10ffff
      ? String.fromCodePoint(point)
      : (ENTITIES.get(name) ?? whole);
  });
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? '&quot;');
}

export function walkXml(xml: Xml, visitor: XmlVisitor): void {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new Parser()
    .on('openTag', (name, attributes) => visitor.open?.(local(name), attributes))
    .on('closeTag', (name) => visitor.close?.(local(name)))
    .on('text', (text) =>
      visitor.text?.(unescapeXml(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)),
    )
    .on('cdata', (text) => visitor.text?.(text))
    .on('error', () => {
      throw damagedWorkbook();
    });
  let decoder: TextDecoder | undefined;
  let waiting = '';
  xml.stream((bytes) => {
    if (bytes.length === 0) return;
    decoder ??= new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
    waiting += decoder.decode(bytes, { stream: true });
    if (waiting.length < CHUNK_CHARACTERS) return;
    parser.write(waiting);
    waiting = '';
  });
  if (waiting !== '') parser.write(waiting);
  parser.end();
}
