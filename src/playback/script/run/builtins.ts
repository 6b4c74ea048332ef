import type { Machine } from './machine';
import { compare } from './operators';
import { Signal } from './tasks';
import { toInteger } from './texts';
import {
  bounded,
  type Datum,
  derived,
  float,
  Instance,
  isFloat,
  isText,
  numberOf,
  textOf,
  truthOf,
  UNSURE,
  Unsure,
} from './values';

type Builtin = (given: readonly Datum[], machine: Machine) => Datum;

/** Its result is a float, an integer, or whichever it was given. */
const numeric =
  (type: 'float' | 'int' | 'same', work: (numbers: number[], machine: Machine) => number): Builtin =>
  (given, machine) => {
    const numbers = given.map((each) => (typeof each === 'boolean' ? Number(each) : numberOf(each)));
    if (!numbers.every((each) => each !== undefined)) return UNSURE;
    const result = work(numbers, machine);
    return type === 'float' || (type === 'same' && given.some(isFloat))
      ? float(result)
      : Math.trunc(result) + 0;
  };

const SUMS: Readonly<Record<string, (numbers: number[]) => number>> = {
  abs: ([value = 0]) => Math.abs(value),
  sign: ([value = 0]) => Math.sign(value),
  floor: ([value = 0]) => Math.floor(value),
  ceil: ([value = 0]) => Math.ceil(value),
  round: ([value = 0]) => Math.sign(value) * Math.round(Math.abs(value)),
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  clamp: ([value = 0, low = 0, high = 0]) => Math.min(high, Math.max(low, value)),
  wrap: ([value = 0, low = 0, high = 1]) => low + modulo(value - low, high - low),
  lerp: ([from = 0, to = 0, weight = 0]) => from + (to - from) * weight,
  snapped: ([value = 0, step = 1]) => Math.round(value / step) * step,
};

const modulo = (value: number, by: number): number => ((value % by) + by) % by || 0;

function range(given: readonly Datum[]): Datum {
  const numbers = given.map(numberOf);
  if (numbers.includes(undefined)) return UNSURE;
  const [from = 0, to = 0, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  const length = bounded(Math.max(0, Math.ceil((to - from) / step) || 0));
  return Array.from({ length }, (_, index) => from + index * step);
}

const TYPES = {
  NIL: 0,
  BOOL: 1,
  INT: 2,
  FLOAT: 3,
  STRING: 4,
  OBJECT: 24,
  DICTIONARY: 27,
  ARRAY: 28,
} as const;

function typeOf(value: Datum): Datum {
  if (value === null) return TYPES.NIL;
  if (typeof value === 'boolean') return TYPES.BOOL;
  if (numberOf(value) !== undefined) return isFloat(value) ? TYPES.FLOAT : TYPES.INT;
  if (isText(value)) return TYPES.STRING;
  if (value instanceof Instance) return TYPES.OBJECT;
  return Array.isArray(value) ? TYPES.ARRAY : value instanceof Map ? TYPES.DICTIONARY : UNSURE;
}

const same: Builtin = ([value = null]) => value;
const list: Builtin = ([value = []]) => (Array.isArray(value) ? [...value] : UNSURE);
const text: Builtin = (given) =>
  given.length === 1 && (isText(given[0]) || given[0] instanceof Unsure)
    ? given[0]
    : derived(given.map((each) => textOf(each)).join(''), ...given);

/** Godot's own functions that only work a value out. */
export const BUILTINS: Readonly<Record<string, Builtin>> = {
  ...Object.fromEntries(
    Object.entries(SUMS).flatMap(([name, work]) => [
      [name, numeric('same', work)],
      [`${name}i`, numeric('int', work)],
      [`${name}f`, numeric('float', work)],
    ]),
  ),
  posmod: numeric('int', ([value = 0, by = 1]) => modulo(value, by)),
  fmod: numeric('float', ([value = 0, by = 1]) => value % by),
  pow: numeric('float', ([value = 0, power = 1]) => value ** power),
  sqrt: numeric('float', ([value = 0]) => Math.sqrt(value)),
  randi: numeric('int', (_, machine) => machine.draw() * 2 ** 32),
  randf: numeric('float', (_, machine) => machine.draw()),
  randi_range: numeric('int', ([low = 0, high = 0], machine) =>
    Math.floor(Math.min(low, high) + machine.draw() * (Math.abs(high - low) + 1)),
  ),
  randf_range: numeric('float', ([low = 0, high = 0], machine) => low + machine.draw() * (high - low)),
  randomize: () => null,
  int: (given, machine) =>
    isText(given[0]) ? toInteger(textOf(given[0])) : numeric('int', ([value = 0]) => value)(given, machine),
  float: (given, machine) =>
    isText(given[0])
      ? float(Number.parseFloat(textOf(given[0])) || 0)
      : numeric('float', ([value = 0]) => value)(given, machine),
  bool: ([value = null]) => truthOf(value),
  str: text,
  String: text,
  StringName: text,
  NodePath: text,
  tr: same,
  Array: list,
  PackedStringArray: list,
  PackedInt32Array: list,
  Dictionary: ([value = new Map()]) => value,
  Signal: () => new Signal(),
  range,
  typeof: ([value = null]) => typeOf(value),
  len([value = null]) {
    if (isText(value)) return [...textOf(value)].length;
    return Array.isArray(value) ? value.length : value instanceof Map ? value.size : UNSURE;
  },
  is_instance_valid: ([value]) => (value instanceof Unsure ? UNSURE : value instanceof Instance),
  is_equal_approx: ([one = null, other = null]) => {
    const difference = compare(one, other);
    return difference === undefined ? UNSURE : Math.abs(difference) < 1e-5;
  },
};

export const CONSTANTS: Readonly<Record<string, Datum>> = {
  ...Object.fromEntries(Object.entries(TYPES).map(([name, code]) => [`TYPE_${name}`, code])),
  PI: Math.PI,
  TAU: 2 * Math.PI,
  INF: Number.POSITIVE_INFINITY,
  OK: 0,
  MOUSE_BUTTON_LEFT: 1,
  MOUSE_BUTTON_RIGHT: 2,
  MOUSE_BUTTON_MIDDLE: 3,
  CONNECT_DEFERRED: 1,
  CONNECT_ONE_SHOT: 4,
};
