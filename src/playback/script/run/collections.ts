import type { Machine } from './machine';
import { compare, contains } from './operators';
import type { Flow } from './tasks';
import {
  bounded,
  Callable,
  type Datum,
  type Dictionary,
  equal,
  numberOf,
  plain,
  truthOf,
  UNSURE,
  Unsure,
} from './values';

export type Method<Self> = (self: Self, given: readonly Datum[], machine: Machine) => Datum | Flow<Datum>;

const index = (value: Datum | undefined, otherwise = 0): number => numberOf(value) ?? otherwise;
const placeOf = (list: readonly Datum[], item: Datum = null): number =>
  list.findIndex((each) => equal(each, item));

/** For a method that changes its list or dictionary, and gives nothing. */
const changing =
  <Self>(change: (...parts: Parameters<Method<Self>>) => unknown): Method<Self> =>
  (self, given, machine) => {
    change(self, given, machine);
    bounded(Array.isArray(self) ? self.length : self instanceof Map ? self.size : 0);
    return null;
  };

function copy(value: Datum, levels: number, machine: Machine): Datum {
  machine.spend(1);
  if (levels === 0) return value;
  if (Array.isArray(value)) return value.map((item) => copy(item, levels - 1, machine));
  if (!(value instanceof Map)) return value;
  return new Map([...value].map(([key, item]) => [key, copy(item, levels - 1, machine)]));
}

const duplicate: Method<Datum> = (self, [deep], machine) => copy(self, deep ? 8 : 1, machine);

function* mapped(list: readonly Datum[], callable: Datum | undefined): Flow<Datum[]> {
  const results: Datum[] = [];
  for (const item of [...list])
    results.push(callable instanceof Callable ? yield* callable.run([item]) : UNSURE);
  return results;
}

/** For a method that puts a test to each item. */
const testing = (conclude: (passed: readonly boolean[], list: Datum[]) => Datum): Method<Datum[]> =>
  function* (list, [test]) {
    const truths = (yield* mapped(list, test)).map(truthOf);
    return truths.some((truth) => truth instanceof Unsure) ? UNSURE : conclude(truths.map(Boolean), list);
  };

const sorted = (list: readonly Datum[]): Datum[] => list.toSorted((one, other) => compare(one, other) ?? 0);
const append = changing<Datum[]>((list, [item = null]) => list.push(item));

export const LIST_METHODS: Readonly<Record<string, Method<Datum[]>>> = {
  size: (list) => list.length,
  is_empty: (list) => list.length === 0,
  has: (list, [item = null]) => (item instanceof Unsure && list.length > 0 ? UNSURE : contains(list, item)),
  find: (list, [item]) => (item instanceof Unsure ? UNSURE : placeOf(list, item)),
  count: (list, [item = null]) => list.filter((each) => equal(each, item)).length,
  get: (list, [at]) => list.at(index(at)) ?? null,
  front: (list) => list[0] ?? null,
  back: (list) => list.at(-1) ?? null,
  min: (list) => sorted(list)[0] ?? null,
  max: (list) => sorted(list).at(-1) ?? null,
  slice: (list, [from, to]) => list.slice(index(from), index(to, list.length)),
  duplicate,
  pick_random: (list, _, machine) => list[Math.floor(machine.draw() * list.length)] ?? null,
  append,
  push_back: append,
  set: changing((list, [at, item = null]) => index(at) < list.length && list.splice(index(at), 1, item)),
  push_front: changing((list, [item = null]) => list.unshift(item)),
  insert: changing((list, [at, item = null]) => list.splice(index(at), 0, item)),
  append_array: changing((list, [more]) => list.push(...(Array.isArray(more) ? more : [UNSURE]))),
  assign: changing((list, [all]) => list.splice(0, list.length, ...(Array.isArray(all) ? all : [UNSURE]))),
  erase: changing((list, [item]) => placeOf(list, item) >= 0 && list.splice(placeOf(list, item), 1)),
  remove_at: changing((list, [at]) => list.splice(index(at), 1)),
  clear: changing((list) => list.splice(0)),
  fill: changing((list, [item = null]) => list.fill(item)),
  resize: changing((list, [size]) => {
    while (list.length < bounded(index(size))) list.push(null);
    list.splice(Math.max(0, index(size)));
  }),
  reverse: changing((list) => list.reverse()),
  sort: changing((list) => list.splice(0, list.length, ...sorted(list))),
  *sort_custom(list, [comesFirst]) {
    // By insertion, as Godot sorts a short list. An order that is not known leaves no item known.
    const order: Datum[] = [];
    for (const item of [...list]) {
      let at = order.length;
      for (; at > 0; at--) {
        const pair = [item, order[at - 1] ?? null];
        const truth = truthOf(comesFirst instanceof Callable ? yield* comesFirst.run(pair) : UNSURE);
        if (truth instanceof Unsure) return list.fill(UNSURE) && null;
        if (!truth) break;
      }
      order.splice(at, 0, item);
    }
    list.splice(0, list.length, ...order);
    return null;
  },
  shuffle: changing((list, _, machine) => {
    for (let left = list.length; left > 1; left--)
      list.push(...list.splice(Math.floor(machine.draw() * left), 1));
    list.push(...list.splice(0, 1));
  }),
  pop_back: (list) => list.pop() ?? null,
  pop_front: (list) => list.shift() ?? null,
  pop_at: (list, [at]) => list.splice(index(at), 1)[0] ?? null,
  map: (list, [callable]) => mapped(list, callable),
  filter: testing((passed, list) => list.filter((_, at) => passed[at])),
  any: testing((passed) => passed.includes(true)),
  all: testing((passed) => !passed.includes(false)),
  find_custom: testing((passed) => passed.indexOf(true)),
  *reduce(list, [callable, start = null]) {
    if (!(callable instanceof Callable)) return UNSURE;
    let sum = start ?? list[0] ?? null;
    for (const item of list.slice(start === null ? 1 : 0)) sum = yield* callable.run([sum, item]);
    return sum;
  },
};

function valueAt(dictionary: Dictionary, [key = null, otherwise = null]: readonly Datum[]): Datum {
  if (key instanceof Unsure && dictionary.size > 0) return UNSURE;
  return dictionary.has(plain(key)) ? (dictionary.get(plain(key)) ?? null) : otherwise;
}

export const DICTIONARY_METHODS: Readonly<Record<string, Method<Dictionary>>> = {
  size: (dictionary) => dictionary.size,
  is_empty: (dictionary) => dictionary.size === 0,
  has: (dictionary, [key = null]) =>
    key instanceof Unsure && dictionary.size > 0 ? UNSURE : dictionary.has(plain(key)),
  has_all: (dictionary, [keys]) =>
    Array.isArray(keys) ? keys.every((key) => dictionary.has(plain(key))) : UNSURE,
  keys: (dictionary) => [...dictionary.keys()],
  values: (dictionary) => [...dictionary.values()],
  find_key: (dictionary, [value = null]) =>
    [...dictionary].find(([, each]) => equal(each, value))?.[0] ?? null,
  get: valueAt,
  get_or_add(dictionary, given) {
    const value = valueAt(dictionary, given);
    dictionary.set(plain(given[0] ?? null), value);
    return value;
  },
  set: changing((dictionary, [key = null, value = null]) => dictionary.set(plain(key), value)),
  erase: (dictionary, [key = null]) => dictionary.delete(plain(key)),
  clear: changing((dictionary) => dictionary.clear()),
  assign: changing((dictionary, [other]) => {
    const entries = other instanceof Map ? [...other] : [];
    dictionary.clear();
    for (const [key, value] of entries) dictionary.set(key, value);
  }),
  merge: changing((dictionary, [other, overwrite]) => {
    for (const [key, value] of other instanceof Map ? other : [])
      if (overwrite || !dictionary.has(key)) dictionary.set(key, value);
  }),
  duplicate,
};
