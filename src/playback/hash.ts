/** Scrambles 32 bits, so that neighbouring inputs give unrelated outputs. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** 32 bits from a text. It reads code points, as Godot's strings do. */
export function hashText(text: string, salt = 0): number {
  let hash = 0x811c9dc5 ^ salt;
  for (let index = 0; index < text.length; index++) {
    let point = text.charCodeAt(index);
    // Asking for whole code points is slower, and nearly never needed.
    if (point >= 0xd800) point = text.codePointAt(index) ?? 0;
    if (point > 0xffff) index++;
    hash = Math.imul(hash ^ point, 0x01000193);
  }
  return mix(hash);
}
