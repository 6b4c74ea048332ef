import type { Term } from '../tree';
import type { Flow, Signal } from './tasks';

/** A float that is a whole number. Any other number with no fraction is an integer. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

/** A value that the scripts do not settle. `about` is the part of a condition that made it so. */
export class Unsure {
  constructor(readonly about?: Term) {}
}

export const UNSURE = new Unsure();

/** A text that came from a line. It is read when it is used, so that edits and the language count. */
export class Words {
  constructor(
    readonly id: string,
    readonly read: (inSource?: boolean) => string,
    /** Present while it is the whole line and nothing else. */
    readonly whole?: { readonly gaps: ReadonlyMap<string, string>; readonly cued: boolean },
  ) {}
}

export class Callable {
  constructor(
    readonly run: (given: readonly Datum[]) => Flow<Datum>,
    /** A function of an object is equal to itself, however it was come by. */
    readonly owner?: Instance,
    readonly name?: string,
  ) {}
}

export type Kind =
  | ('E' | 'C' | 'I' | 'R' | 'D' | 'G' | 'Lines' | 'godot' | 'tree')
  | ('room' | 'prop' | 'hotspot' | 'character' | 'item' | 'dialog' | 'option' | 'state')
  /** A room's `Props` or `Hotspots`. */
  | 'group'
  /** An autoload, what `new()` makes, and a script as a holder of constants and static functions. */
  | ('node' | 'object' | 'class');

export class Instance {
  readonly fields = new Map<string, Datum>();
  /** The variables whose getter or setter is running, which reach the variable itself. */
  readonly busy = new Set<string>();
  /** It grows when Godot would free the object, which ends the functions that were waiting in it. */
  life = 0;

  /** `name` is an object's path, or the name that scripts know it by. */
  constructor(
    readonly kind: Kind,
    readonly name: string,
    readonly script?: string,
  ) {}
}

export type Dictionary = Map<Datum, Datum>;

/** A value while a script is followed. */
export type Datum =
  | null
  | boolean
  | number
  | string
  | WholeFloat
  | Words
  | Datum[]
  | Dictionary
  | Instance
  | Callable
  | Signal
  | Unsure;

/** A mistake in a script. As in Godot, it ends the function that made it. */
export class ScriptFault extends Error {}

/** Of a text or a list. */
export const MAX_LENGTH = 20_000;
const MAX_NESTING = 6;

export function bounded(length: number): number {
  if (length > MAX_LENGTH) throw new ScriptFault('it makes a text or a list that is too long to follow');
  return length;
}

export function numberOf(value: Datum | undefined): number | undefined {
  return typeof value === 'number' ? value : value instanceof WholeFloat ? value.value : undefined;
}

export const isFloat = (value: Datum): boolean =>
  value instanceof WholeFloat || (typeof value === 'number' && !Number.isInteger(value));

export const float = (value: number): Datum => (Number.isInteger(value) ? new WholeFloat(value) : value);

export const isText = (value: Datum | undefined): value is string | Words =>
  typeof value === 'string' || value instanceof Words;

/** As a dictionary's key, and for comparing. */
export function plain(value: Datum): Datum {
  return value instanceof Words ? value.read(true) : (numberOf(value) ?? value);
}

export function truthOf(value: Datum): boolean | Unsure {
  if (value instanceof Unsure) return value;
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof Map ? value.size > 0 : value instanceof Words || !!plain(value);
}

export function equal(one: Datum, other: Datum, depth = 0): boolean {
  if (one === other) return true;
  if (one instanceof Callable && other instanceof Callable)
    return !!one.owner && one.owner === other.owner && one.name === other.name;
  if (one instanceof Map && other instanceof Map) return equal([...one], [...other], depth);
  if (!Array.isArray(one) || !Array.isArray(other)) return plain(one) === plain(other);
  const same = (item: Datum, index: number): boolean => equal(item, other[index] ?? null, depth + 1);
  return depth < MAX_NESTING && one.length === other.length && one.every(same);
}

/** As Godot's `str`. What is not known shows as `…`. */
export function textOf(value: Datum | undefined, depth = 0): string {
  if (value === null || value === undefined) return '<null>';
  if (isText(value)) {
    const text = typeof value === 'string' ? value : value.read();
    return depth > 0 ? `"${text}"` : text;
  }
  if (value instanceof WholeFloat) return value.value.toFixed(1);
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (typeof value === 'boolean') return String(value);
  if (value instanceof Instance) return value.name;
  if (depth > MAX_NESTING || !(Array.isArray(value) || value instanceof Map)) return '…';
  let inside = '';
  for (const [key, item] of value.entries()) {
    const label = value instanceof Map ? `${textOf(key, depth + 1)}: ` : '';
    inside += `${inside && ', '}${label}${textOf(item, depth + 1)}`;
    bounded(inside.length);
  }
  return Array.isArray(value) ? `[${inside}]` : `{ ${inside} }`;
}

/** A text made from others. It stays tied to the first line among them. */
export function derived(text: string, ...from: readonly Datum[]): Datum {
  bounded(text.length);
  const line = from.find((each) => each instanceof Words);
  return line ? new Words(line.id, () => text) : text;
}

/** Finds a name in a table of ours, and never what every object inherits. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
