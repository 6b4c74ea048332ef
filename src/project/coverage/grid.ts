import {
  ANY_ITEM,
  GAME,
  itemVerb,
  joinAddress,
  nameOf,
  parseOwner,
  roomPath,
  splitAddress,
} from '../../playback/address';
import type { Work } from '../../playback/work';
import { itemNames, roomContents, roomNames } from '../library';
import type { Project } from '../project';
import { CellReader, type CellState, isUnwritten } from './cell';

export type GridKind = 'verbs' | 'items';

export interface Column {
  readonly verb: string;
  readonly label: string;
}

/** A room, the characters, the inventory or the game. */
export interface Section {
  readonly key: string;
  readonly title: string;
  /** The paths of what can be clicked. */
  readonly objects: readonly string[];
  /** The owner of its fallback pools. They have a row too, which counts towards no total. */
  readonly fallbacks?: string;
}

export type Totals = Record<Exclude<CellState, 'idle'>, number>;

export function columnsOf(project: Project, kind: GridKind): Column[] {
  if (kind === 'verbs') return project.verbs.map(({ id, label }) => ({ verb: id, label }));
  const items = itemNames(project).map((name) => ({
    verb: itemVerb(name),
    label: name,
  }));
  return items.length === 0 ? [] : [{ verb: ANY_ITEM, label: 'Any item' }, ...items];
}

export function gridOfVerb(verb: string): GridKind {
  return verb.split('/')[0] === ANY_ITEM ? 'items' : 'verbs';
}

export function canBeClicked(project: Project, path: string): boolean {
  const object = project.objects.get(path);
  return object !== undefined && !object.unclickable && !object.origin?.gone;
}

export function* sectionsOf(project: Project): Work<Section[]> {
  const clickable = (paths: readonly string[]): string[] =>
    paths.filter((path) => canBeClicked(project, path));
  const sections: Section[] = [];
  for (const room of roomNames(project)) {
    const key = roomPath(room);
    sections.push({
      key,
      title: nameOf(key),
      objects: clickable(roomContents(project, room)),
      fallbacks: key,
    });
    yield;
  }
  for (const [key, title] of Object.entries({ characters: 'Characters', items: 'Inventory' })) {
    sections.push({ key, title, objects: clickable(project.objects.keysStartingWith(`${key}/`)) });
  }
  const filled = sections.filter(({ objects }) => objects.length > 0);
  return filled.length === 0
    ? []
    : [...filled, { key: GAME, title: 'Whole game', objects: [], fallbacks: GAME }];
}

export const noTotals = (): Totals => ({
  written: 0,
  scripted: 0,
  unneeded: 0,
  through: 0,
  fallback: 0,
  silent: 0,
});

export function sumTotals(all: Iterable<Totals>): Totals {
  const sum = noTotals();
  for (const totals of all)
    for (const state of Object.keys(sum) as (keyof Totals)[]) sum[state] += totals[state];
  return sum;
}

/** The cells that need no more work, and all the cells. */
export function progressOf({ written, scripted, unneeded, through, fallback, silent }: Totals): {
  done: number;
  all: number;
} {
  const done = written + scripted + unneeded;
  return { done, all: done + through + fallback + silent };
}

/** By section. The map fills as the work goes on. */
export function* totalsOf(
  project: Project,
  sections: readonly Section[],
  columns: readonly Column[],
): Work<ReadonlyMap<string, Totals>, ReadonlyMap<string, Totals>> {
  const reader = new CellReader(project);
  const bySection = new Map<string, Totals>();
  for (const { key, objects } of sections) {
    const totals = noTotals();
    for (const path of objects) {
      const cellOf = reader.row(path);
      for (const { verb } of columns) {
        const { state } = cellOf(verb);
        if (state !== 'idle') totals[state]++;
      }
      yield bySection;
    }
    bySection.set(key, totals);
  }
  return bySection;
}

/**
 * The first unwritten cell after `from`, in reading order, wrapping round. From a pool that has no
 * cell, such as a room's fallback, it starts at that room or else at the top.
 */
export function* nextUnwritten(project: Project, kind: GridKind, from = ''): Work<string | undefined> {
  const rows = (yield* sectionsOf(project)).flatMap(({ objects }) => objects);
  const columns = columnsOf(project, kind);
  const reader = new CellReader(project);
  const { owner, verb } = splitAddress(from);
  const room = parseOwner(owner)?.room;
  const ownRow = rows.indexOf(owner);
  const firstRow =
    ownRow >= 0
      ? ownRow
      : Math.max(
          0,
          rows.findIndex((path) => path.startsWith(`rooms/${room}/`)),
        );
  const passed = ownRow >= 0 ? columns.findIndex((column) => column.verb === verb) + 1 : 0;
  for (let step = 0; step <= rows.length && rows.length > 0; step++) {
    const path = rows[(firstRow + step) % rows.length] as string;
    const cellOf = reader.row(path);
    const found = columns.slice(step === 0 ? passed : 0).find((column) => isUnwritten(cellOf(column.verb)));
    if (found) return joinAddress(path, found.verb);
    yield;
  }
  return undefined;
}
