import { deepEqual } from '../deepEqual';
import type { Translation } from '../project';
import { type Decisions, mapVersions, plainSide, type Question, type Versions } from './decisions';

/** Puts each key that only `guest` has after the key that comes before it there. */
function interleave(host: readonly string[], guest: readonly string[]): string[] {
  const [inHost, inGuest] = [new Set(host), new Set(guest)];
  const following = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of guest) {
    if (inHost.has(key)) anchor = key;
    else if (following.has(anchor)) following.get(anchor)?.push(key);
    else following.set(anchor, [key]);
  }
  const order: string[] = [];
  let waiting = following.get(undefined) ?? [];
  // What the host added at the same place comes first, so that neither side's run is broken up.
  for (const key of host) {
    if (inGuest.has(key)) {
      for (const each of waiting) order.push(each);
      waiting = following.get(key) ?? [];
    }
    order.push(key);
  }
  return order.concat(waiting);
}

/** Every key of either side, in the order of the side that reordered them. `ask` settles it if both did. */
export function mergeOrder(keys: Versions<readonly string[]>, ask: () => boolean = () => true): string[] {
  const sets = Object.values(mapVersions(keys, (list) => new Set(list)));
  const common = mapVersions(keys, (list) => list.filter((key) => sets.every((set) => set.has(key))));
  const side = plainSide(common) ?? (ask() ? 'ours' : 'theirs');
  return side === 'ours' ? interleave(keys.ours, keys.theirs) : interleave(keys.theirs, keys.ours);
}

/** Merges lists whose entries have keys, an entry at a time. */
export function mergeKeyed<Entry>(
  lists: Versions<readonly Entry[] | undefined>,
  keyOf: (entry: Entry) => string,
  mergeEntry: (key: string, entries: Versions<Entry | undefined>) => Entry | undefined,
): readonly Entry[] | undefined {
  const side = plainSide(lists);
  if (side) return lists[side];
  const byKey = mapVersions(lists, (list = []) => new Map(list.map((entry) => [keyOf(entry), entry])));
  return mergeOrder(mapVersions(byKey, (entries) => [...entries.keys()])).flatMap((key) => {
    const merged = mergeEntry(
      key,
      mapVersions(byKey, (entries) => entries.get(key)),
    );
    return merged === undefined ? [] : [merged];
  });
}

/** Names are only ever added or removed, so they cannot conflict. */
export function mergeNames(lists: Versions<readonly string[] | undefined>): readonly string[] | undefined {
  const merged = mergeKeyed(lists, String, (_, names) => names[plainSide(names) ?? 'ours']);
  const wereSorted = [lists.ours, lists.theirs].every((list) => deepEqual(list, list?.toSorted()));
  return wereSorted && !plainSide(lists) ? merged?.toSorted() : merged;
}

export function mergeTranslations(
  { key, place }: Omit<Question, 'subject'>,
  lists: Versions<readonly Translation[] | undefined>,
  decisions: Decisions,
): readonly Translation[] | undefined {
  const merged = mergeKeyed(
    lists,
    (translation) => translation.locale,
    (locale, versions) => {
      const question = { key: `${key}\n${locale}`, place, subject: `${locale} translation` };
      if (!plainSide(versions) && versions.ours?.text === versions.theirs?.text) return versions.ours;
      return decisions.value(question, versions, (translation) => translation.text);
    },
  );
  return merged?.length ? merged.toSorted((one, other) => (one.locale < other.locale ? -1 : 1)) : undefined;
}
