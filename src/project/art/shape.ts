import { isCharacter } from '../../playback/address';
import { areasOf, boundsOf, type Thing } from './layout';
import type { Look, Matrix, Point, Rectangle } from './look';

// Every point and box here is in the room's coordinates.

const SMALLEST = 2;

/** Keeps the project file short, and its diffs readable. */
export const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

/** Around its pictures and its areas. */
export function boxOf(thing: Thing): Rectangle {
  return boundsOf([...areasOf(thing), ...areasOf({ ...thing, look: { ...thing.look, areas: [] } })].flat());
}

export function clamped([x, y]: Point, [left, top, width, height]: Rectangle): Point {
  return [Math.max(left, Math.min(left + width, x)), Math.max(top, Math.min(top + height, y))];
}

/** Its middle stays in the room, so that it is never lost. */
export function movedBy(thing: Thing, [dx, dy]: Point, room: Rectangle): Thing {
  const [x, y, width, height] = boxOf(thing);
  const [fromX, fromY] = [x + width / 2, y + height / 2];
  const [toX, toY] = clamped([fromX + dx, fromY + dy], room);
  const [atX, atY] = thing.look.position;
  return {
    ...thing,
    look: { ...thing.look, position: [rounded(atX + toX - fromX), rounded(atY + toY - fromY)] },
  };
}

export function scaledLook(look: Look, across: number, down: number): Look {
  const scaled = (matrix: Matrix): Matrix =>
    matrix.map((value, index) =>
      Number((value * (index % 2 === 0 ? across : down)).toPrecision(6)),
    ) as unknown as Matrix;
  return {
    ...look,
    sprites: look.sprites.map((sprite) => ({ ...sprite, transform: scaled(sprite.transform) })),
    areas: look.areas.map((area) => area.map(([x, y]) => [rounded(x * across), rounded(y * down)])),
  };
}

/** Its top left corner stays. A picture keeps its proportions, and follows the side that changes more. */
export function resized(thing: Thing, wantedWidth: number, wantedHeight: number): Thing {
  const [x, y, width, height] = boxOf(thing);
  let across = width > 0 ? Math.max(SMALLEST, wantedWidth) / width : 1;
  let down = height > 0 ? Math.max(SMALLEST, wantedHeight) / height : 1;
  if (thing.look.sprites.length > 0) {
    across = Math.abs(across - 1) > Math.abs(down - 1) ? across : down;
    down = across;
  }
  const [atX, atY] = thing.look.position;
  const look: Look = {
    ...thing.look,
    position: [rounded(x + (atX - x) * across), rounded(y + (atY - y) * down)],
  };
  if (!isCharacter(thing.path)) return { ...thing, look: scaledLook(look, across, down) };
  // A character may stand in other rooms too, and keeps their size there.
  const [scaleX, scaleY] = thing.scale ?? [1, 1];
  return {
    ...thing,
    look,
    scale: [Number((scaleX * across).toPrecision(4)), Number((scaleY * down).toPrecision(4))],
  };
}

/** The areas that were drawn for it, as opposed to those that its pictures imply. */
export const drawnAreas = (thing: Thing): Point[][] => (thing.look.areas.length > 0 ? areasOf(thing) : []);

/** An area of fewer than three corners is dropped. */
export function withAreas(thing: Thing, areas: readonly (readonly Point[])[]): Thing {
  const [atX, atY] = thing.look.position;
  const [scaleX, scaleY] = thing.scale ?? [1, 1];
  const own = areas
    .filter((area) => area.length >= 3)
    .map((area) => area.map(([x, y]): Point => [rounded((x - atX) / scaleX), rounded((y - atY) / scaleY)]));
  return { ...thing, look: { ...thing.look, areas: own } };
}

/** With no point, the corner is removed. */
export function withCorner(thing: Thing, area: number, corner: number, point: Point | undefined): Thing {
  const changed = (points: Point[]): Point[] =>
    point ? points.with(corner, point) : points.toSpliced(corner, 1);
  return withAreas(
    thing,
    drawnAreas(thing).map((points, index) => (index === area ? changed(points) : points)),
  );
}

export function rectangleBetween([x1, y1]: Point, [x2, y2]: Point): Point[] {
  return [
    [x1, y1],
    [x2, y1],
    [x2, y2],
    [x1, y2],
  ];
}
