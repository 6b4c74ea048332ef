import { nameOf } from '../../playback/address';
import { roomContents } from '../library';
import type { Look, Matrix, Point, Rectangle, Sprite } from '../look';
import type { Project } from '../project';

export const DEFAULT_BOUNDS: Rectangle = [0, 0, 640, 360];

export interface Thing {
  readonly path: string;
  readonly look: Look;
  /** Of a character that the room shows larger, smaller or mirrored. */
  readonly scale?: Point;
  /** It has no art and no area, so it is shown as a card with its name. */
  readonly isCard: boolean;
  readonly clickable: boolean;
}

export interface RoomLayout {
  readonly bounds: Rectangle;
  readonly background: Look | undefined;
  /** What shows where there is no art. */
  readonly color: string | undefined;
  /** From the farthest to the nearest. */
  readonly things: readonly Thing[];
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
  return corners([0, 0, width, height]).map((point) => transformed(sprite.transform, point));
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

export function layOutRoom(project: Project, room: string): RoomLayout {
  const {
    bounds = DEFAULT_BOUNDS,
    look: background,
    color,
    visitors = [],
  } = project.objects.get(`rooms/${room}`) ?? {};
  const things: Thing[] = [];
  const undrawn: string[] = [];
  const place = (path: string, where?: Pick<Look, 'position' | 'order'>, scale?: Point): void => {
    const object = project.objects.get(path);
    if (!object) return;
    const clickable = !object.unclickable;
    if (isDrawn(object.look) && !(object.look.hidden && !where)) {
      things.push({ path, look: { ...object.look, ...where }, scale, isCard: false, clickable });
    } else if (clickable) undrawn.push(path);
  };
  for (const path of roomContents(project, room)) place(path);
  for (const { character, position, order, scale } of visitors)
    place(`characters/${character}`, { position, order }, scale);
  things.sort((a, b) => a.look.order - b.look.order);

  undrawn.sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
  const looks = cardLooks(undrawn.length, bounds, things.length > 0 || isDrawn(background));
  const cards = undrawn.map((path, index) => ({
    path,
    look: looks[index] as Look,
    isCard: true,
    clickable: true,
  }));
  return { bounds, background, color, things: [...things, ...cards] };
}
