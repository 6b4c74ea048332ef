import { GAME, type OwnerKind } from '../../../playback/address';
import { namingOf } from '../../../playback/title';
import type { Project } from '../../../project/project';

export interface OutlineRow {
  /** An owner's path, or the folder of a group such as `characters`. */
  readonly key: string;
  readonly label: string;
  /** Undefined for a group, which only opens and closes. */
  readonly kind: OwnerKind | undefined;
  /** The key of the row above it in the tree. */
  readonly parent?: string;
  /** Undefined for a row with nothing under it. */
  readonly expanded?: boolean;
}

interface Branch {
  readonly row: OutlineRow;
  readonly children: OutlineRow[];
}

const GROUPS = [
  ['characters', 'Characters', 'character'],
  ['items', 'Items', 'item'],
  ['dialogs', 'Dialogs', 'dialog'],
  ['scripts', 'Other scripts', 'script'],
  ['phrases', 'Phrases', 'phrase'],
] as const;

/** The key of the row for a room's own script is the room's path and this. */
export const OWN_SCRIPT = ':script';

/** Rooms with their own scripts, props and hotspots, then the other groups. */
export function outlineBranches(
  paths: readonly string[],
  phrases: readonly string[],
  scripted: readonly string[],
): Branch[] {
  const rooms = new Map<string, Branch>();
  const groups = new Map<string, Branch>(
    GROUPS.map(([key, label]) => [key, { row: { key, label, kind: undefined }, children: [] }]),
  );
  for (const key of [...paths, ...phrases]) {
    const [top = '', name = '', folder, child] = key.split('/');
    const parent = `${top}/${name}`;
    if (top !== 'rooms')
      groups
        .get(top)
        ?.children.push({ key, label: name, kind: GROUPS.find(([each]) => each === top)?.[2], parent: top });
    else if (child === undefined) rooms.set(key, { row: { key, label: name, kind: 'room' }, children: [] });
    else
      rooms
        .get(parent)
        ?.children.push({ key, label: child, kind: folder === 'props' ? 'prop' : 'hotspot', parent });
  }
  for (const { children } of rooms.values())
    children.sort((a, b) => Number(a.kind === 'hotspot') - Number(b.kind === 'hotspot'));
  for (const parent of scripted)
    rooms
      .get(parent)
      ?.children.unshift({ key: parent + OWN_SCRIPT, label: 'Room script', kind: 'script', parent });
  const filled = [...groups.values()].filter(({ children }) => children.length > 0);
  return [
    ...rooms.values(),
    ...filled,
    { row: { key: GAME, label: 'Game fallbacks', kind: 'game' }, children: [] },
  ];
}

/** A filter opens every branch that has a match. It also looks at the names that players read. */
export function visibleRows(
  branches: readonly Branch[],
  isOpen: (key: string) => boolean,
  filter: string,
  project: Project,
): OutlineRow[] {
  const wanted = filter.trim().toLowerCase();
  const matches = ({ key, label }: OutlineRow): boolean =>
    label.toLowerCase().includes(wanted) ||
    (namingOf(project, key).title ?? '').toLowerCase().includes(wanted);
  return branches.flatMap(({ row, children }) => {
    const isMatch = wanted === '' || matches(row);
    const kept = isMatch ? children : children.filter(matches);
    if (kept.length === 0) return isMatch ? [row] : [];
    const expanded = wanted !== '' || isOpen(row.key);
    return [{ ...row, expanded }, ...(expanded ? kept : [])];
  });
}
