import { lowerCase } from '../../markup/characters';
import { type ObjectKind, type Owner, ownerPath } from '../../playback/address';
import { InputError, messageOf } from '../inputError';
import { roomNames } from '../library';
import type { Edit, Project } from '../project';
import { checkName } from './names';

const HEADINGS = new Map<string, ObjectKind>([
  ['rooms', 'room'],
  ['props', 'prop'],
  ['hotspots', 'hotspot'],
  ['characters', 'character'],
  ['cast', 'character'],
  ['items', 'item'],
  ['inventory', 'item'],
]);
const BULLET = /^\s*(?:[-*•–]|\d+[.)])\s+/;

/**
 * The objects that a list names. A row is a room, or a heading such as `Characters`. What belongs to it
 * follows a colon or a tab, or is indented under it. With `inRoom`, a bare name is a prop of that room.
 * A bad name is refused with its row's number.
 */
export function readNameList(text: string, inRoom?: string): Owner[] {
  const rows = text.split(/\r\n?|\n/);
  const indentOf = (row: string): number => row.length - row.trimStart().length + Number(BULLET.test(row));
  const outermost = rows.reduce(
    (least, row) => (row.trim() ? Math.min(least, indentOf(row)) : least),
    Infinity,
  );
  const owners: Owner[] = [];
  let room = inRoom;
  let kind: ObjectKind = inRoom === undefined ? 'room' : 'prop';
  /** A heading that stands alone also takes the rows after it that are not indented, up to a blank row. */
  let isUnderHeading = false;
  const add = (names: string, as: ObjectKind): void => {
    for (const name of names.split(/[,;\t]/).map((each) => each.trim())) {
      if (name === '') continue;
      checkName(name);
      if (as === 'room') room = name;
      const needsRoom = as === 'room' || as === 'prop' || as === 'hotspot';
      if (needsRoom && room === undefined) throw new InputError(`“${name}” needs a room above it.`);
      owners.push({ kind: as, name, ...(needsRoom && { room }) });
    }
  };
  const readRow = (row: string): void => {
    const [, head = '', rest] = /^([^:\t]*)(?:[:\t](.*))?$/s.exec(row.replace(BULLET, '').trim()) ?? [];
    const heading = HEADINGS.get(lowerCase(head.trim()));
    const isOuter = indentOf(row) === outermost;
    if (heading && !isOuter && rest?.trim()) add(rest, heading);
    else if (heading) {
      kind = heading;
      isUnderHeading = isOuter && !rest?.trim();
      add(rest ?? '', kind);
    } else if (isOuter && (rest !== undefined || (!isUnderHeading && inRoom === undefined))) {
      add(head, 'room');
      [kind, isUnderHeading] = ['prop', false];
      add(rest ?? '', kind);
    } else {
      add(head, isOuter && !isUnderHeading ? 'prop' : kind);
      add(rest ?? '', kind === 'room' ? 'prop' : kind);
      // Once a heading has rows indented under it, the next row that is not is a room again.
      isUnderHeading &&= isOuter;
    }
  };
  rows.forEach((row, index) => {
    try {
      if (row.trim() === '') isUnderHeading = false;
      else readRow(row);
    } catch (error) {
      throw rows.length > 1 ? new InputError(`Row ${index + 1}: ${messageOf(error)}`) : error;
    }
  });
  return owners;
}

/** Those that the project lacks, each once. Letter case does not make a name new. */
export function newOwners(project: Project, owners: readonly Owner[]): Owner[] {
  const taken = new Set(project.objects.keys().map(lowerCase));
  const rooms = new Map(roomNames(project).map((name) => [lowerCase(name), name]));
  return owners.flatMap((named) => {
    if (named.kind === 'room' && !rooms.has(lowerCase(named.name)))
      rooms.set(lowerCase(named.name), named.name);
    const owner = named.room === undefined ? named : { ...named, room: rooms.get(lowerCase(named.room)) };
    const path = lowerCase(ownerPath(owner));
    if (taken.has(path)) return [];
    taken.add(path);
    return [owner];
  });
}

export function addOwners(owners: readonly Owner[]): Edit {
  return (project) => {
    const added = newOwners(project, owners).map((owner) => [ownerPath(owner), {}] as const);
    return added.length === 0 ? project : { ...project, objects: project.objects.withAll(added) };
  };
}
