import { hashText } from '../playback/hash';

/** A power of two, so that a mask picks the bucket. */
const BUCKET_COUNT = 2 ** 8;
const EMPTY_BUCKET: ReadonlyMap<string, never> = new Map<string, never>();

const MAX_SPLICES = 16;

/** Where a key stands, or would stand. */
function placeOf(sorted: readonly string[], key: string): number {
  let first = 0;
  for (let last = sorted.length; first < last; ) {
    const middle = (first + last) >> 1;
    if ((sorted[middle] as string) < key) first = middle + 1;
    else last = middle;
  }
  return first;
}

function toggled(sorted: readonly string[], key: string): string[] {
  const place = placeOf(sorted, key);
  return sorted[place] === key ? sorted.toSpliced(place, 1) : sorted.toSpliced(place, 0, key);
}

const bucketIndex = (key: string): number => hashText(key) & (BUCKET_COUNT - 1);

/**
 * An immutable map from names to values that iterates in key order. Versions share all that an edit
 * left alone, so an edit, and finding what it changed, cost next to nothing in a large project.
 */
export class Table<Value> implements Iterable<[string, Value]> {
  #sortedValues?: readonly Value[];

  private constructor(
    private readonly buckets: readonly ReadonlyMap<string, Value>[],
    readonly size: number,
    private sortedKeys?: readonly string[],
  ) {}

  static of<Value>(entries: Iterable<readonly [string, Value]> = []): Table<Value> {
    return new Table<Value>(new Array(BUCKET_COUNT).fill(EMPTY_BUCKET), 0).withAll(entries);
  }

  /** Like `of`, and quicker for many entries that are nearly in order, as a file's are. */
  static ofMap<Value>(map: ReadonlyMap<string, Value>): Table<Value> {
    const buckets = Array.from({ length: BUCKET_COUNT }, () => new Map<string, Value>());
    map.forEach((value, key) => {
      buckets[bucketIndex(key)]?.set(key, value);
    });
    return new Table(buckets, map.size, [...map.keys()].sort());
  }

  get(key: string): Value | undefined {
    return this.buckets[bucketIndex(key)]?.get(key);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  with(key: string, value: Value): Table<Value> {
    return this.withAll([[key, value]]);
  }

  without(key: string): Table<Value> {
    return this.withAll([[key, undefined]]);
  }

  /** Applies many changes at once; `undefined` removes a key. Gives this table when nothing changes. */
  withAll(changes: Iterable<readonly [string, Value | undefined]>): Table<Value> {
    const copies = new Map<number, Map<string, Value>>();
    let { size, sortedKeys } = this;
    let splices = 0;
    for (const [key, value] of changes) {
      const index = bucketIndex(key);
      const old = (copies.get(index) ?? this.buckets[index])?.get(key);
      if (old === value) continue;
      const bucket = copies.get(index) ?? new Map(this.buckets[index]);
      copies.set(index, bucket);
      if (value === undefined) bucket.delete(key);
      else bucket.set(key, value);
      if (old === undefined || value === undefined) {
        size += old === undefined ? 1 : -1;
        // Sorting again would make the first line of a new pool slow in a large project.
        sortedKeys = sortedKeys && ++splices <= MAX_SPLICES ? toggled(sortedKeys, key) : undefined;
      }
    }
    if (copies.size === 0) return this;
    const buckets = this.buckets.map((bucket, index) => copies.get(index) ?? bucket);
    return new Table(buckets, size, sortedKeys);
  }

  /** Sorted. It stays the same array until a key is added or removed. */
  keys(): readonly string[] {
    this.sortedKeys ??= this.buckets.flatMap((bucket) => [...bucket.keys()]).sort();
    return this.sortedKeys;
  }

  keysStartingWith(prefix: string): string[] {
    const keys = this.keys();
    const first = placeOf(keys, prefix);
    let end = first;
    while (keys[end]?.startsWith(prefix)) end++;
    return keys.slice(first, end);
  }

  private inOrder(): readonly Value[] {
    this.#sortedValues ??= this.keys().map((key) => this.get(key) as Value);
    return this.#sortedValues;
  }

  values(): Value[] {
    return [...this.inOrder()];
  }

  *[Symbol.iterator](): Iterator<[string, Value]> {
    const [keys, values] = [this.keys(), this.inOrder()];
    for (let index = 0; index < keys.length; index++) yield [keys[index] as string, values[index] as Value];
  }

  /** In no set order, which saves sorting a large table. */
  forEach(visit: (value: Value, key: string) => void): void {
    for (const bucket of this.buckets) bucket.forEach(visit);
  }

  /** The keys added, removed or given another value (by identity) since `earlier`, in no set order. */
  changedKeys(earlier: Table<Value>): string[] {
    const changed: string[] = [];
    this.buckets.forEach((bucket, index) => {
      const old = earlier.buckets[index] ?? EMPTY_BUCKET;
      if (old === bucket) return;
      for (const [key, value] of bucket) if (old.get(key) !== value) changed.push(key);
      for (const key of old.keys()) if (!bucket.has(key)) changed.push(key);
    });
    return changed;
  }
}
