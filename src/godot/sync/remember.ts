import { deepEqual } from '../../project/deepEqual';
import { compact } from '../../project/edits/pools';
import type { Mark, Seen } from '../../project/game/seen';
import { keepsEveryWording } from '../../project/languages/translations';
import type { Project } from '../../project/project';
import { Table } from '../../project/table';
import { ABSENT, type Cells, cellsOf, isCopyKey, isLineKey, printOf, SETTINGS, type Words } from './cells';
import { type History, marksOf, orderStamp, type PlacedMark, seenOrder, stampOf } from './history';
import type { Entry, WriteRecord } from './writeRecord';

function withMarks(seen: Seen, marks: Iterable<PlacedMark>): Seen {
  const places = new Map<string, Mark[]>();
  for (const { place, ...mark } of marks) {
    const own = places.get(place);
    if (own) own.push(mark);
    else places.set(place, [mark]);
  }
  return seen.withAll(
    [...new Set([...seen.keys(), ...places.keys()])]
      .filter((place) => !deepEqual(places.get(place), seen.get(place)))
      .map((place) => [place, places.get(place)]),
  );
}

/** `seen` after a reading. `isUnread` picks out what the game could not show this time, which stays as it was. */
export function seenAfterReading(
  { seen, marks }: History,
  game: Cells,
  records: readonly WriteRecord[],
  isUnread: (key: string, place: string) => boolean,
  hasMarkers = false,
): Seen {
  const written = new Map<string, Entry[]>();
  for (const entry of records.flatMap(({ entries }) => entries))
    written.set(entry.key, [...(written.get(entry.key) ?? []), entry]);
  const next: PlacedMark[] = [];
  for (const key of new Set([...game.keys(), ...marks.keys(), ...written.keys()])) {
    const [old, cell, entries = []] = [marks.get(key), game.get(key), written.get(key)];
    const place = cell?.place ?? old?.place ?? (entries[0] as Entry).place;
    if (!cell && isUnread(key, place)) {
      if (old) next.push(old);
      continue;
    }
    // What is first read from between git's markers must not pass for what both branches started from.
    const was = old?.print ?? (seen.size > 0 || hasMarkers ? ABSENT : undefined);
    let mark: PlacedMark =
      old && old.print === cell?.print
        ? { ...old, place }
        : compact({ mark: key, place, print: cell?.print, was: cell && was });
    // A record of an earlier write must not come to count again.
    const outdates = (entry: Entry): boolean =>
      entry.stamp === stampOf(mark) && (entry.read ?? entry.print) !== printOf(cell);
    while (entries.some(outdates)) mark = { ...mark, turn: (mark.turn ?? 0) + 1 };
    if (cell || mark.turn || mark.held) next.push(mark);
  }
  return withMarks(seen, next);
}

/** The project, remembering the wordings of `earlier` as its own. It may have written them under another name. */
export function rememberWordings(
  project: Project,
  earlier: Cells,
  keys: Iterable<string> = earlier.keys(),
): Project {
  const marks = marksOf(project.seen);
  for (const key of keys) {
    const [mark, cell] = [marks.get(key), earlier.get(key)];
    const place = mark?.place ?? cell?.place;
    const latest = mark?.held?.at(-1) ?? mark?.print ?? ABSENT;
    if (place === undefined || latest === printOf(cell)) continue;
    marks.set(key, { mark: key, ...mark, place, held: [...(mark?.held ?? []), printOf(cell)] });
  }
  const seen = withMarks(project.seen, marks.values());
  return seen === project.seen ? project : { ...project, seen };
}

/** `after`, remembering the wordings of `before` that it has replaced. */
export function rememberReplaced(before: Words, after: Project): Project {
  // What is only added replaces nothing, unless a game has had something else there.
  const onlyGains = (address: string): boolean => {
    const [old, now] = [before.pools.get(address), after.pools.get(address)];
    return (
      after.seen.size === 0 &&
      SETTINGS.every((field) => old?.[field] === now?.[field]) &&
      keepsEveryWording(old, now)
    );
  };
  const changed = (words: Words): Cells => {
    const part = <Value>(
      tableOf: (each: Words) => Table<Value>,
      skips?: (key: string) => boolean,
    ): Table<Value> =>
      Table.of<Value>().withAll(
        tableOf(after)
          .changedKeys(tableOf(before))
          .filter((key) => !skips?.(key))
          .map((key) => [key, tableOf(words).get(key)]),
      );
    return cellsOf({
      pools: part(({ pools }) => pools, onlyGains),
      objects: part(({ objects }) => objects),
      variables: part(({ variables }) => variables),
    });
  };
  const [old, now] = [changed(before), changed(after)];
  const keys = [...new Set([...old.keys(), ...now.keys()])].filter(
    (key) => printOf(old.get(key)) !== printOf(now.get(key)),
  );
  return keys.length > 0 ? rememberWordings(after, old, keys) : after;
}

interface Write {
  readonly ours: Cells;
  /** What was meant to be written: ours, with the game's own changes. */
  readonly merged: Cells;
  readonly gameBefore: Cells;
  readonly gameAfter: Cells;
}

/** The next merge starts from what the project has now, which the game has taken in. */
export function recordOfWrite(history: History, { ours, merged, gameBefore, gameAfter }: Write): WriteRecord {
  const entries: Entry[] = [];
  const changesGame = (key: string): boolean => printOf(gameBefore.get(key)) !== printOf(gameAfter.get(key));
  const keys = [
    ...new Set([
      ...ours.keys(),
      ...history.marks.keys(),
      ...history.own.keys(),
      ...[...gameAfter.keys()].filter(isCopyKey),
    ]),
  ];
  const isNewWrite = keys.some(changesGame);
  for (const key of keys) {
    const [cell, mark, old] = [
      (isCopyKey(key) ? gameAfter : ours).get(key),
      history.marks.get(key),
      history.own.get(key),
    ];
    const [print, now] = [printOf(cell), printOf(gameAfter.get(key))];
    const isAsSeen = print === (mark?.print ?? ABSENT) && (!cell || cell.place === mark?.place);
    if (isAsSeen && !old && !mark?.held && !changesGame(key)) continue;
    const isUnlike = printOf(merged.get(key)) === print && now !== print;
    // An edit that the game did not take is still the project's to write, or to weigh against the game's.
    if (isUnlike && !changesGame(key)) {
      if (old) entries.push(compact({ ...old, before: isNewWrite ? undefined : old.before }));
      continue;
    }
    const earlier = old && [...new Set([...(old.earlier ?? []), old.print])].filter((each) => each !== print);
    const before = changesGame(key) ? printOf(gameBefore.get(key)) : undefined;
    entries.push(
      compact({
        key,
        place: cell?.place ?? old?.place ?? mark?.place ?? '',
        print,
        stamp: stampOf(mark),
        read: isUnlike ? now : undefined,
        before: isNewWrite ? before : old?.before,
        earlier: earlier?.length ? earlier : undefined,
        held: mark?.held?.length,
      }),
    );
  }
  const orders = new Map<string, string[]>();
  for (const [key, { place }] of ours) {
    if (isLineKey(key)) (orders.get(place) ?? orders.set(place, []).get(place))?.push(key);
  }
  return {
    entries,
    orders: [...orders]
      .map(([place, ids]) => ({ place, stamp: orderStamp(seenOrder(history.seen, place)), ids }))
      .filter(({ stamp, ids }) => stamp !== orderStamp(ids)),
  };
}
