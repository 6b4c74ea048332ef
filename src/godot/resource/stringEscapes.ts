const SIMPLE_ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v', '\n': '', '\r\n': '' }),
);

/** The text that the inside of a quoted string stands for, in a scene or in a script. */
export function unescapeString(written: string): string {
  return written.replace(/\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{6}|\r\n|[\s\S])/g, (_, code: string) => {
    if (code.length < 5) return SIMPLE_ESCAPES.get(code) ?? code;
    const point = Number.parseInt(code.slice(1), 16);
    return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  });
}
