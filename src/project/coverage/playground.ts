import { CHARACTERS, characterPath, ITEMS, nameOf, roomPath, splitAddress } from '../../playback/address';
import type { Playground } from '../../playback/simulation/players';
import { roomContents, roomNames } from '../library';
import type { Project } from '../project';
import { WALKING_VERBS } from '../verbs/verbs';
import { type Cell, CellReader } from './cell';
import { canBeClicked } from './grid';

/** What simulated players can click. A character who stands in no room is met in one of them, in turn. */
export function playgroundOf(project: Project): Playground {
  const clickable = (paths: readonly string[]): string[] =>
    paths.filter((path) => canBeClicked(project, path));
  const rooms = roomNames(project)
    .map((name) => {
      const visitors = project.objects.get(roomPath(name))?.visitors ?? [];
      const characters = visitors.map(({ character }) => characterPath(nameOf(character)));
      return {
        name: name as string | undefined,
        targets: clickable([...roomContents(project, name), ...characters]),
      };
    })
    .filter(({ targets }) => targets.length > 0);
  const placed = new Set(rooms.flatMap(({ targets }) => targets));
  const roaming = clickable(project.objects.keysStartingWith(CHARACTERS)).filter((path) => !placed.has(path));
  if (rooms.length === 0 && roaming.length > 0) rooms.push({ name: undefined, targets: [] });
  for (const [index, path] of roaming.entries()) rooms[index % rooms.length]?.targets.push(path);

  const reader = new CellReader(project);
  const rows = new Map<string, (verb: string) => Cell>();
  return {
    rooms,
    items: clickable(project.objects.keysStartingWith(ITEMS)),
    verbs: project.verbs.map(({ id }) => id).filter((id) => !WALKING_VERBS.includes(id)),
    answerOf(address) {
      const { owner, verb } = splitAddress(address);
      const cellOf = rows.get(owner) ?? reader.row(owner);
      rows.set(owner, cellOf);
      const { state } = cellOf(verb);
      return state === 'scripted' ? 'script' : state === 'unneeded' ? 'quiet' : undefined;
    },
  };
}
