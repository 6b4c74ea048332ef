import { characterPath, nameOf, roomPath } from '../../playback/address';
import { roomContents } from '../library';
import type { Project } from '../project';
import type { Look, Matrix, Point, Rectangle, Sprite } from './look';

export const DEFAULT_BOUNDS: Rectangle = [0, 0, 640, 360];

export interface Thing {
  readonly path: string;
  readonly look: Look;
  /** Of a character that the room shows larger, smaller or mirrored. */
  readonly scale?: Point;
  /** It has no art and no area, so it is shown as a card with its name. */
  readonly isCard: boolean;
  readonly clickable: boolean;
  /** The game does not show it at this moment. */
  readonly isHidden?: boolean;
}

export interface RoomLayout {
  readonly bounds: Rectangle;
  readonly background: Look | undefined;
  /** What shows where there is no art. */
  readonly color: string | undefined;
  /** From the farthest to the nearest. */
  readonly things: readonly Thing[];
  /** How many objects that could be clicked are hidden, whether or not they are among `things`. */
  readonly hiddenCount: number;
}

/** A room as it is played, and not as it is arranged. */
export interface Play {
  readonly showsHidden: boolean;
  /** Whether the playthrough has shown or hidden an object. Undefined leaves it as the room opens. */
  isShown?(path: string): boolean | undefined;
  /** A script can let scenery be clicked. */
  isClickable?(path: string): boolean;
}

const corners = ([x, y, width, height]: Rectangle): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

const transformed = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

export function shownPart({ size, region }: Sprite): Rectangle {
  return region ?? [0, 0, ...size];
}

function outlineOf(sprite: Sprite): Point[] {
  const [, , width, height] = shownPart(sprite);
  const outline = corners([0, 0, width, height]).map((point) => transformed(sprite.transform, point));
  if (!sprite.repeats) return outline;
  const [x, y, across, down] = boundsOf(outline);
  const [left, top, wide, high] = boundsOf(sprite.repeats);
  return corners([x + left, y + top, across + wide, down + high]);
}

/** Where a thing takes clicks, in the room's coordinates. */
export function areasOf({ look, scale = [1, 1] }: Pick<Thing, 'look' | 'scale'>): Point[][] {
  const intoRoom: Matrix = [scale[0], 0, 0, scale[1], ...look.position];
  const areas = look.areas.length > 0 ? look.areas : look.sprites.map(outlineOf);
  return areas.map((area) => area.map((point) => transformed(intoRoom, point)));
}

export function boundsOf(points: readonly Point[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points)
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  return points.length > 0 ? [left, top, right - left, bottom - top] : [0, 0, 0, 0];
}

export function overlap([x, y, width, height]: Rectangle, [left, top, across, down]: Rectangle): Rectangle {
  const [fromX, fromY] = [Math.max(x, left), Math.max(y, top)];
  const [toX, toY] = [Math.min(x + width, left + across), Math.min(y + height, top + down)];
  return [fromX, fromY, Math.max(0, toX - fromX), Math.max(0, toY - fromY)];
}

export const areaOf = ([, , width, height]: Rectangle): number => width * height;

const isDrawn = (look: Look | undefined): look is Look =>
  !!look && look.areas.length + look.sprites.length > 0;

/** Cards fill an empty room, and keep to the foot of one that has art. */
function cardLooks(count: number, [x, y, width, height]: Rectangle, roomIsDrawn: boolean): Look[] {
  const columns = Math.min(
    count,
    Math.max(roomIsDrawn ? 5 : 3, Math.ceil(Math.sqrt(count * (roomIsDrawn ? 1.4 : 0.7)))),
  );
  const rows = Math.ceil(count / columns);
  const cellWidth = Math.min(width / columns, width / (roomIsDrawn ? 5 : 3)) * 0.96;
  const cellHeight = Math.min(cellWidth * 0.4, (height * (roomIsDrawn ? 0.5 : 0.75)) / rows);
  const left = x + (width - columns * cellWidth) / 2;
  const top = y + (height - rows * cellHeight) * (roomIsDrawn ? 0.98 : 0.75);
  const gap = cellHeight * 0.08;
  const area = corners([
    gap - cellWidth / 2,
    gap - cellHeight / 2,
    cellWidth - 2 * gap,
    cellHeight - 2 * gap,
  ]);
  return Array.from({ length: count }, (_, index) => ({
    position: [
      left + ((index % columns) + 0.5) * cellWidth,
      top + (Math.floor(index / columns) + 0.5) * cellHeight,
    ],
    order: Number.MAX_SAFE_INTEGER,
    sprites: [],
    areas: [area],
  }));
}

/** Near the foot of the room, where the player stands in front of the least. */
function placeForPlayer(look: Look, [x, y, width, height]: Rectangle, things: readonly Thing[]): Point {
  const boxes = things.filter(({ clickable }) => clickable).map((thing) => boundsOf(areasOf(thing).flat()));
  const covered = (position: Point): number => {
    const own = boundsOf(areasOf({ look: { ...look, position } }).flat());
    return boxes.reduce((sum, box) => sum + areaOf(overlap(own, box)) / (areaOf(box) || 1), 0);
  };
  return [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9]
    .map((share): Point => [x + width * share, y + height * 0.9])
    .reduce((best, position) => (covered(position) < covered(best) ? position : best));
}

export function layOutRoom(project: Project, room: string, play?: Play): RoomLayout {
  const {
    bounds = DEFAULT_BOUNDS,
    look: background,
    color,
    visitors = [],
  } = project.objects.get(roomPath(room)) ?? {};
  const things: Thing[] = [];
  const undrawn: Pick<Thing, 'path' | 'isHidden'>[] = [];
  let hiddenCount = 0;
  const place = (path: string, where?: Pick<Look, 'position' | 'order'>, scale?: Point): void => {
    const object = project.objects.get(path);
    if (!object) return;
    const clickable = !object.unclickable || (play?.isClickable?.(path) ?? false);
    const isHidden = !(play?.isShown?.(path) ?? (!!where || !object.look?.hidden));
    if (isHidden && clickable) hiddenCount++;
    if (isHidden && !(clickable && (play?.showsHidden ?? true))) return;
    const marks = { path, ...(isHidden && { isHidden }) };
    if (isDrawn(object.look))
      things.push({ ...marks, look: { ...object.look, ...where }, scale, isCard: false, clickable });
    else if (clickable) undrawn.push(marks);
  };
  for (const path of roomContents(project, room)) place(path);
  for (const { character, position, order, scale } of visitors)
    place(characterPath(character), { position, order }, scale);

  // Popochiu puts the player into a room whose scene does not hold them.
  if (
    play &&
    project.player !== undefined &&
    project.objects.has(roomPath(room)) &&
    !visitors.some(({ character }) => character === project.player)
  ) {
    const player = characterPath(project.player);
    const look = project.objects.get(player)?.look;
    const position = isDrawn(look) ? placeForPlayer(look, bounds, things) : ([0, 0] as const);
    place(player, { position, order: Math.max(position[1], ...things.map((each) => each.look.order + 1)) });
  }
  things.sort((a, b) => a.look.order - b.look.order);

  undrawn.sort((a, b) => nameOf(a.path).localeCompare(nameOf(b.path)));
  const looks = cardLooks(undrawn.length, bounds, things.length > 0 || isDrawn(background));
  const cards = undrawn.map((marks, index) => ({
    ...marks,
    look: looks[index] as Look,
    isCard: true,
    clickable: true,
  }));
  return { bounds, background, color, things: [...things, ...cards], hiddenCount };
}
