import { Inflate } from 'fflate';
import { InputError } from '../project/inputError';
import { FOLDER_LIMITS, refuseOver } from './folderLimits';

export type TakeBytes = (chunk: Uint8Array) => void;

export interface ZipEntry {
  /** As the zip gives it, which may be any path at all. */
  readonly path: string;
  readonly size: number;
  readonly isLink: boolean;
  unpack(): Uint8Array;
  /** Unpacks it a chunk at a time. Damage may come to light only after the last. */
  stream(take: TakeBytes): void;
}

const END_MARK = 0x06054b50;
const ZIP64_LOCATOR_MARK = 0x07064b50;
const ENTRY_MARK = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
/** Deflate grows a thousandfold at most, so a lie about a size is caught within 16 MB. */
const INFLATE_STEP = 16 * 1024;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let bits = byte;
  for (let round = 0; round < 8; round++) bits = (bits >>> 1) ^ (bits & 1 ? 0xedb88320 : 0);
  return bits;
});

function crc32(bytes: Uint8Array, soFar: number): number {
  let crc = ~soFar;
  for (let index = 0; index < bytes.length; index++) {
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[index] as number)) & 0xff] as number);
  }
  return ~crc >>> 0;
}

function inflate(packed: Uint8Array, take: TakeBytes): void {
  const stream = new Inflate((chunk) => take(chunk));
  for (let at = 0; at < packed.length; at += INFLATE_STEP) {
    stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
}

function orDamaged<Result>(subject: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${subject} is damaged or cut off.`);
  }
}

function findDirectory(view: DataView): { count: number; start: number } {
  let end = view.byteLength - 22;
  const earliest = end - 0xffff;
  while (view.getUint32(end, true) !== END_MARK) if (--end < earliest) throw new RangeError();
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR_MARK) {
    return { count: view.getUint16(end + 10, true), start: view.getUint32(end + 16, true) };
  }
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  return { count: wide(wide(end - 12) + 32), start: wide(wide(end - 12) + 48) };
}

/** An entry's unpacked size, packed size and offset, which ZIP64 moves into an extra field. */
function extentOf(view: DataView, at: number, extraStart: number, extraEnd: number): number[] {
  let field = extraStart;
  while (field + 4 <= extraEnd && view.getUint16(field, true) !== 1)
    field += 4 + view.getUint16(field + 2, true);
  let wideCount = 0;
  return [24, 20, 42].map((offset) => {
    const value = view.getUint32(at + offset, true);
    return value === SEE_ZIP64 ? Number(view.getBigUint64(field + 4 + 8 * wideCount++, true)) : value;
  });
}

/** The common accented letters of code page 850, from byte 128 on. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ';
const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** Windows writes a zip's names in a DOS code page where it can, and other systems in UTF-8. */
function nameFrom(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    const letterOf = (byte: number): string =>
      byte < 128 ? String.fromCharCode(byte) : (DOS_LETTERS[byte - 128] ?? '\ufffd');
    return Array.from(bytes, letterOf).join('');
  }
}

function readEntry(zip: Uint8Array, view: DataView, at: number): { entry: ZipEntry; next: number } {
  if (view.getUint32(at, true) !== ENTRY_MARK) throw new RangeError();
  const short = (offset: number): number => view.getUint16(offset, true);
  const nameEnd = at + 46 + short(at + 28);
  const extraEnd = nameEnd + short(at + 30);
  const path = nameFrom(zip.subarray(at + 46, nameEnd));
  const [size = 0, packedSize = 0, header = 0] = extentOf(view, at, nameEnd, extraEnd);
  const method = short(at + 10);

  function stream(take: TakeBytes): void {
    if (short(at + 8) & 1) throw new InputError('The zip has a password. Unpack it, and open the folder.');
    if (method !== 0 && method !== 8) {
      throw new InputError('The zip is packed in an unusual way. Unpack it, and open the folder.');
    }
    refuseOver(FOLDER_LIMITS.fileBytes, size, path);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    let [length, crc] = [0, 0];
    const check = (chunk: Uint8Array): void => {
      length += chunk.length;
      if (length > size) throw new RangeError();
      crc = crc32(chunk, crc);
      take(chunk);
    };
    if (method === 0) check(packed);
    else inflate(packed, check);
    if (length !== size || crc !== view.getUint32(at + 16, true)) throw new RangeError();
  }

  function unpack(): Uint8Array {
    let bytes: Uint8Array | undefined;
    let filled = 0;
    stream((chunk) => {
      bytes ??= method === 0 ? chunk : new Uint8Array(size);
      if (bytes !== chunk) bytes.set(chunk, filled);
      filled += chunk.length;
    });
    return bytes ?? new Uint8Array(0);
  }

  const isLink = short(at + 40) >> 12 === 0xa;
  const subject = `${path} in the zip`;
  const entry: ZipEntry = {
    path,
    size,
    isLink,
    unpack: () => orDamaged(subject, unpack),
    stream: (take) => orDamaged(subject, () => stream(take)),
  };
  return { entry, next: extraEnd + short(at + 32) };
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Lists a zip without unpacking it. fflate's own reader checks neither sizes nor checksums. */
export function zipEntries(name: string, zip: Uint8Array): ZipEntry[] {
  if (!isZip(zip)) throw new InputError(`${name} is not a zip file.`);
  refuseOver(FOLDER_LIMITS.zipBytes, zip.length, name);
  return orDamaged(name, () => {
    const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
    const { count, start } = findDirectory(view);
    if (count > FOLDER_LIMITS.files) {
      throw new InputError(`${name} holds ${count} files, and the limit is ${FOLDER_LIMITS.files}.`);
    }
    const entries: ZipEntry[] = [];
    for (let at = start; entries.length < count; ) {
      const { entry, next } = readEntry(zip, view, at);
      entries.push(entry);
      at = next;
    }
    const unpacked = entries.reduce((sum, entry) => sum + entry.size, 0);
    refuseOver(FOLDER_LIMITS.unpackedBytes, unpacked, `Unpacked, ${name}`);
    return entries;
  });
}
