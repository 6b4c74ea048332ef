import { CHARACTERS, ITEMS, isCharacter, nameOf, roomPath } from '../../playback/address';
import type { Playthrough } from '../../playback/script/playthrough';
import type { Project } from '../project';
import { layOutRoom, type Play, type RoomLayout } from './layout';
import { picturesOf } from './pictures';

/** The rest are reached from the outline. */
const MAX_IN_TRAY = 100;

export interface PlayedRoom {
  readonly layout: RoomLayout;
  /** The items, those that are carried first, and the characters who are elsewhere. */
  readonly trayPaths: readonly string[];
  /** The paths of the items that the game's scripts have not given the player. */
  readonly uncarried: ReadonlySet<string>;
  readonly pictures: readonly string[];
}

/** Only the room that the player is in has had its scripts run. Any other shows as it opens. */
function changesIn(room: string, playthrough: Playthrough | undefined): Omit<Play, 'showsHidden'> {
  if (!playthrough?.followsScripts || playthrough.session.room !== room) return {};
  const { characters } = playthrough;
  return {
    isShown: (path) => (!isCharacter(path) || characters.includes(path)) && playthrough.isVisible(path),
    isClickable: (path) => playthrough.isClickable(path),
  };
}

/** A room as a playthrough has left it. */
export function playedRoom(
  project: Project,
  room: string,
  playthrough: Playthrough | undefined,
  showsHidden: boolean,
): PlayedRoom {
  const layout = layOutRoom(project, room, { showsHidden, ...changesIn(room, playthrough) });
  const present = layout.things.map(({ path }) => path);
  const items = project.objects.keysStartingWith(ITEMS);
  const isCarried = (path: string): boolean =>
    playthrough?.session.has(nameOf(path)) ?? project.game?.setup?.items?.includes(nameOf(path)) ?? false;
  const uncarried = new Set(
    project.game && project.scripts.size > 0 ? items.filter((path) => !isCarried(path)) : [],
  );
  const trayPaths = [
    [...items.filter((path) => !uncarried.has(path)), ...uncarried],
    project.objects.keysStartingWith(CHARACTERS).filter((path) => !present.includes(path)),
  ].flatMap((paths) => paths.slice(0, MAX_IN_TRAY));
  const pictures = [roomPath(room), ...present, ...trayPaths].flatMap((path) =>
    picturesOf(project.objects.get(path)),
  );
  return { layout, trayPaths, uncarried, pictures };
}
