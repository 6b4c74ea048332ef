import type { Size } from '../../project/art/look';

const ascii = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...bytes.subarray(start, end));

function jpegSize(view: DataView): Size {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView, kind: string): Size {
  if (kind === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  if (kind === 'VP8X') return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  const bits = view.getUint32(21, true);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

function svgSize(head: string): Size | undefined {
  const tag = /<svg\b[^>]*/.exec(head)?.[0] ?? '';
  const attribute = (name: string): string => new RegExp(`\\s${name}=["']([^"'%]*)["']`).exec(tag)?.[1] ?? '';
  const box = attribute('viewBox')
    .trim()
    .split(/[\s,]+/);
  const width = Number.parseFloat(attribute('width') || (box[2] ?? ''));
  const height = Number.parseFloat(attribute('height') || (box[3] ?? ''));
  return Number.isFinite(width + height) ? [width, height] : undefined;
}

/** A picture's size, told by its content, since files are often misnamed. Undefined for any other kind. */
export function pictureSize(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    if (ascii(bytes, 1, 4) === 'PNG') return [view.getUint32(16), view.getUint32(20)];
    if (view.getUint16(0) === 0xffd8) return jpegSize(view);
    if (ascii(bytes, 8, 12) === 'WEBP') return webpSize(view, ascii(bytes, 12, 16));
    if (ascii(bytes, 0, 2) === 'BM') return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
    return svgSize(ascii(bytes, 0, 4096));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
