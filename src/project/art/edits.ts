import { isCharacter, nameOf, ownerPath, parseOwner, ROOMS, roomPath } from '../../playback/address';
import { addObject, changeObject } from '../edits/objects';
import { compact } from '../edits/pools';
import { roomContents } from '../library';
import type { Edit, Project } from '../project';
import { boundsOf, DEFAULT_BOUNDS, layOutRoom, type Thing } from './layout';
import type { Look, Point, Sprite, Visitor } from './look';
import { type Picture, withArt } from './pictures';
import { boxOf, clamped, rounded, scaledLook, withAreas } from './shape';

const NO_LOOK: Look = { position: [0, 0], order: 0, sprites: [], areas: [] };
const BEHIND_EVERYTHING = -100_000;

/** The depth that is in front of, or behind, everything else in a room. */
export function orderBeyond(project: Project, room: string, side: 'front' | 'back'): number {
  const orders = layOutRoom(project, room).things.flatMap(({ look, isCard }) => (isCard ? [] : look.order));
  return side === 'front' ? Math.max(0, ...orders) + 1 : Math.min(0, ...orders) - 1;
}

function setVisitor(room: string, character: string, visitor: Omit<Visitor, 'character'> | undefined): Edit {
  return (project) => {
    const others = (project.objects.get(roomPath(room))?.visitors ?? []).filter(
      (each) => each.character !== character,
    );
    const visitors = visitor ? [...others, compact({ character, ...visitor })] : others;
    visitors.sort((a, b) => (a.character < b.character ? -1 : 1));
    return changeObject(roomPath(room), { visitors: visitors.length > 0 ? visitors : undefined })(project);
  };
}

export function addVisitor(room: string, character: string): Edit {
  return (project) => {
    const [x, y, width, height] = layOutRoom(project, room).bounds;
    const position: Point = [rounded(x + width / 2), rounded(y + height * 0.85)];
    return setVisitor(room, character, { position, order: orderBeyond(project, room, 'front') })(project);
  };
}

export const removeVisitor = (room: string, character: string): Edit =>
  setVisitor(room, character, undefined);

/** Keeps a thing as it now stands. A character's place belongs to the room, and their art to them. */
export function putThing(room: string, { path, look, scale, isCard }: Thing): Edit {
  return (project) => {
    const order = isCard ? orderBeyond(project, room, 'front') : look.order;
    const own = project.objects.get(path)?.look ?? NO_LOOK;
    if (!isCharacter(path)) {
      return changeObject(path, {
        look: look.areas.length + look.sprites.length > 0 ? { ...look, order } : undefined,
      })(project);
    }
    const placed = setVisitor(room, nameOf(path), { position: look.position, order, scale })(project);
    return changeObject(path, { look: { ...own, areas: look.areas } })(placed);
  };
}

export function addHotspot(room: string, name: string, area: readonly Point[]): Edit {
  const [x, y] = boundsOf(area);
  const look: Look = { ...NO_LOOK, position: [rounded(x), rounded(y)] };
  const thing = withAreas(
    { path: ownerPath({ kind: 'hotspot', room, name }), look, isCard: true, clickable: true },
    [area],
  );
  return (project) => putThing(room, thing)(addObject({ kind: 'hotspot', room, name })(project));
}

/** The room keeps its width and takes the picture's proportions. What is in it stays in view. */
export function setBackground(room: string, picture: Picture | undefined): Edit {
  return (before) => {
    const path = roomPath(room);
    const object = before.objects.get(path) ?? {};
    if (!picture) return withArt(before, path, compact({ ...object, look: undefined }));
    const [x, y, width, oldHeight] = object.bounds ?? DEFAULT_BOUNDS;
    const scale = width / picture.size[0];
    const height = rounded(picture.size[1] * scale);
    const shifted = ([atX, atY]: Point): Point => [atX, rounded(y + ((atY - y) * height) / oldHeight)];
    const sprites: Sprite[] = [
      { picture: picture.key, size: picture.size, transform: [scale, 0, 0, scale, 0, 0] },
    ];
    let project = before;
    for (const each of roomContents(before, room)) {
      const look = before.objects.get(each)?.look;
      if (look)
        project = changeObject(each, { look: { ...look, position: shifted(look.position) } })(project);
    }
    const visitors = object.visitors?.map((visitor) => ({ ...visitor, position: shifted(visitor.position) }));
    const look: Look = { position: [x, y], order: BEHIND_EVERYTHING, sprites, areas: [] };
    return withArt(
      project,
      path,
      compact({ ...object, look, visitors, bounds: [x, y, width, height] as const }),
      picture,
    );
  };
}

/** At the background's scale, unless that would crowd the room. Its foot is at the origin. */
function spriteFor(project: Project, room: string, { key, size }: Picture): Look {
  const { bounds, background } = layOutRoom(project, room);
  const scale = Math.min(
    background?.sprites[0]?.transform[0] ?? 1,
    (bounds[2] * 0.5) / size[0],
    (bounds[3] * 0.6) / size[1],
  );
  const sprite: Sprite = { picture: key, size, transform: [1, 0, 0, 1, -size[0] / 2, -size[1]] };
  return scaledLook({ ...NO_LOOK, sprites: [sprite] }, scale, scale);
}

/**
 * The picture of a prop, a hotspot, a character or an item. One that is already placed stands where it
 * did, and any other has its middle `at` that point of the room on show.
 */
export function setPicture(path: string, picture: Picture | undefined, shownRoom = '', at?: Point): Edit {
  return (project) => {
    const object = project.objects.get(path);
    if (!object) return project;
    if (!picture) {
      const look = object.look?.areas.length ? { ...object.look, sprites: [] } : undefined;
      return withArt(project, path, compact({ ...object, look }));
    }
    const room = parseOwner(path)?.room ?? shownRoom;
    const look = spriteFor(project, room, picture);
    if (!path.startsWith(ROOMS)) return withArt(project, path, { ...object, look }, picture);
    const { bounds, things } = layOutRoom(project, room);
    const old = things.find((thing) => thing.path === path && !thing.isCard);
    const [, , , height] = boxOf({ path, look, isCard: false, clickable: true });
    const [x, y, width, oldHeight] = old ? boxOf(old) : bounds;
    // Each new one stands a little further along, so that several do not hide one another.
    const step = (things.filter(({ isCard }) => !isCard).length % 5) - 2;
    const [middleX, middleY] = clamped(at ?? [x + width * (0.5 + step * 0.16), y + oldHeight * 0.65], bounds);
    const foot: Point = old ? [x + width / 2, y + oldHeight] : [middleX, middleY + height / 2];
    const order = old?.look.order ?? orderBeyond(project, room, 'front');
    return withArt(
      project,
      path,
      { ...object, look: { ...look, order, position: [rounded(foot[0]), rounded(foot[1])] } },
      picture,
    );
  };
}

/** `''` is the face for no emotion. */
export function setPortrait(path: string, emotion: string, picture: Picture | undefined): Edit {
  return (project) => {
    const object = project.objects.get(path);
    if (!object) return project;
    const portraits = (object.portraits ?? []).filter((each) => each.emotion !== emotion);
    if (picture) portraits.push({ emotion, picture: picture.key });
    portraits.sort((a, b) => (a.emotion < b.emotion ? -1 : 1));
    return withArt(
      project,
      path,
      compact({ ...object, portraits: portraits.length > 0 ? portraits : undefined }),
      picture,
    );
  };
}
