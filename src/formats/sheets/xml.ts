import { Parser } from 'saxen';
import { InputError } from '../../project/inputError';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. Attributes are parsed only when asked for, and keep their entities. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const CHUNK_BYTES = 1024 * 1024;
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

export function walkXml(bytes: Uint8Array, visitor: XmlVisitor): void {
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
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.end();
}
