import type { Assignment, Value } from '../markup/tree';

/** `2`, never `2.0`, and at most 4 decimals. */
export function formatValue(value: Value | undefined): string {
  if (typeof value !== 'number') return String(value ?? '');
  const size = Math.abs(value);
  if (!Number.isFinite(size)) return '';
  const scaled = size < 1e11 ? Math.floor(size * 10_000 + 0.5) : undefined;
  if (scaled === undefined) return (value < 0 ? '-' : '') + BigInt(Math.floor(size + 0.5)).toString();
  const decimals = String(scaled % 10_000)
    .padStart(4, '0')
    .replace(/0+$/, '');
  return (value < 0 && scaled > 0 ? '-' : '') + Math.floor(scaled / 10_000) + (decimals && `.${decimals}`);
}

/** What a person means by `true`, `2`, `"2"` or `Mara`. */
export function readValue(text: string): Value {
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^-?\d{1,15}(\.\d{1,15})?$/.test(text)) return Number(text);
  return /^".*"$/s.test(text) ? text.slice(1, -1) : text;
}

const LARGEST_SUM = 1e15;

/** The variable's new value, or undefined when it is to stay as it is. Only numbers add and subtract. */
export function assigned(
  old: Value | undefined,
  sign: Assignment['sign'],
  value: Value | undefined,
): Value | undefined {
  if (sign === '=') return value;
  const [left, right] = [old ?? 0, value ?? 0];
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  const sum = sign === '+=' ? left + right : left - right;
  if (Math.abs(sum) >= 1e9) return Math.max(-LARGEST_SUM, Math.min(LARGEST_SUM, sum));
  // Rounded, so that 0.1 + 0.2 == 0.3 holds as a writer expects.
  return Math.floor(sum * 1e6 + 0.5) / 1e6;
}
