import type { Operator } from '../tree';
import { percentFormat } from './texts';
import {
  bounded,
  type Datum,
  derived,
  equal,
  float,
  isFloat,
  isText,
  numberOf,
  plain,
  ScriptFault,
  textOf,
  UNSURE,
  Unsure,
} from './values';

type Sum = (left: number, right: number) => number;

const SUMS: Partial<Record<Operator, Sum>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left * 2 ** right,
  '>>': (left, right) => Math.floor(left / 2 ** right),
};

/** Below 0 when `left` comes first. Undefined for values that have no order. */
export function compare(left: Datum, right: Datum): number | undefined {
  const [one, other] = [plain(left), plain(right)];
  if (typeof one === 'number' && typeof other === 'number') return one - other;
  if (typeof one !== 'string' || typeof other !== 'string') return undefined;
  return one < other ? -1 : Number(one > other);
}

export function contains(holder: Datum, item: Datum): Datum {
  if (Array.isArray(holder)) {
    if (holder.some((each) => equal(each, item))) return true;
    return holder.some((each) => each instanceof Unsure) ? UNSURE : false;
  }
  if (holder instanceof Map) return holder.has(plain(item));
  return isText(holder) && isText(item) ? textOf(plain(holder)).includes(textOf(plain(item))) : UNSURE;
}

/** Any operator but `and` and `or`. A text keeps what is known of it when a part is not. */
export function operate(sign: Operator, left: Datum, right: Datum): Datum {
  if (sign === '%' && isText(left)) return derived(percentFormat(textOf(left), right), left);
  if (left instanceof Unsure || right instanceof Unsure) return UNSURE;
  if (sign === '==' || sign === '!=') return equal(left, right) === (sign === '==');
  if (sign === 'in') return contains(right, left);
  if (sign === '<' || sign === '<=' || sign === '>' || sign === '>=') {
    const order = compare(left, right);
    if (order === undefined) return UNSURE;
    return order === 0 ? sign.endsWith('=') : order < 0 === sign.startsWith('<');
  }
  if (sign === '+' && isText(left) && isText(right))
    return derived(textOf(left) + textOf(right), left, right);
  if (sign === '+' && Array.isArray(left) && Array.isArray(right)) {
    bounded(left.length + right.length);
    return [...left, ...right];
  }
  const [one, other, sum] = [numberOf(left), numberOf(right), SUMS[sign]];
  if (one === undefined || other === undefined || !sum) return UNSURE;
  if (isFloat(left) || isFloat(right)) return float(sum(one, other));
  if (other === 0 && (sign === '/' || sign === '%')) throw new ScriptFault('it divides by zero');
  return Math.trunc(sum(one, other)) + 0;
}
