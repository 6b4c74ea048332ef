import { areaOf, areasOf, boundsOf, overlap, type RoomLayout, type Thing } from './layout';
import type { Point, Rectangle, Size } from './look';

/** In pixels on the screen: the least that is easy to click, and the size of a tag's letters. */
const TARGET = 24;
const LETTER = 7;
const PADDING = 16;
const MAX_TAG_WIDTH = 160;
const MAX_CARD: Size = [180, 56];

export interface NameTag {
  readonly path: string;
  /** In pixels, from the room's top left corner. */
  readonly box: Rectangle;
}

export interface TagOptions {
  /** Of the room, on the screen. */
  readonly size: Size;
  /** Every object gets a tag, even one that is plain to see. */
  readonly all: boolean;
  hasPicture(picture: string): boolean;
  labelOf(path: string): string;
}

/** The free place that is nearest to `centre`, if the room has one. */
function freePlace(
  [x, y]: Point,
  [width, height]: Size,
  room: Size,
  taken: readonly NameTag[],
): Rectangle | undefined {
  const within = (start: number, length: number, limit: number): number =>
    Math.max(0, Math.min(start, limit - length));
  const [rows, columns] = [Math.ceil(room[1] / (TARGET + 2)), Math.ceil(room[0] / TARGET)];
  const steps: Point[] = [];
  const isFree = (box: Rectangle): boolean => taken.every((tag) => areaOf(overlap(box, tag.box)) === 0);
  const boxAt = ([across, down]: Point): Rectangle => [
    within(x + across - width / 2, width, room[0]),
    within(y + down - height / 2, height, room[1]),
    width,
    height,
  ];
  if (isFree(boxAt([0, 0]))) return boxAt([0, 0]);
  for (let row = -rows; row <= rows; row++)
    for (let column = -columns; column <= columns; column++)
      steps.push([column * TARGET, row * (TARGET + 2)]);
  return steps
    .sort((one, other) => Math.hypot(...one) - Math.hypot(...other))
    .map(boxAt)
    .find(isFree);
}

/**
 * A readable name for each object that is hard to find or to click: it has no art, its art is missing, it
 * is tiny, or another covers it. No two tags overlap, and `crowdedOut` are those that found no place.
 */
export function placeNameTags(
  { bounds, background, things }: RoomLayout,
  { size, all, hasPicture, labelOf }: TagOptions,
): { tags: NameTag[]; crowdedOut: string[] } {
  const zoom = size[0] / bounds[2];
  const room: Rectangle = [0, 0, ...size];
  const boxOf = (thing: Pick<Thing, 'look' | 'scale'>): Rectangle => {
    const [x, y, width, height] = boundsOf(areasOf(thing).flat());
    return [(x - bounds[0]) * zoom, (y - bounds[1]) * zoom, width * zoom, height * zoom];
  };
  const pictureBox = ({ look, scale }: Pick<Thing, 'look' | 'scale'>): Rectangle => {
    const sprites = look.sprites.filter(({ picture }) => hasPicture(picture));
    return boxOf({ look: { ...look, areas: [], sprites }, scale });
  };
  const painted = [...(background ? [{ look: background }] : []), ...things].map(pictureBox);
  const targets = things.filter(({ clickable }) => clickable).map((thing) => ({ thing, box: boxOf(thing) }));

  const tags: NameTag[] = [];
  const crowdedOut: string[] = [];
  targets.forEach(({ thing, box }, index) => {
    const seen = overlap(box, room);
    const share = (other: Rectangle): number => areaOf(overlap(seen, other)) / areaOf(seen);
    // A bare area is plain to see when it marks a part of some picture.
    const isDrawn =
      thing.look.sprites.length > 0
        ? areaOf(pictureBox(thing)) > 0
        : painted.some((each) => share(each) > 0.5);
    const isCovered = targets.some(
      (other, at) => at > index && !other.thing.isCard && share(other.box) > 0.95,
    );
    const isTiny = areaOf(seen) < TARGET ** 2 / 2 || Math.min(seen[2], seen[3]) < TARGET / 3;
    if (!all && !thing.isCard && !thing.isHidden && isDrawn && !isCovered && !isTiny) return;

    const width = Math.min(MAX_TAG_WIDTH, size[0], labelOf(thing.path).length * LETTER + PADDING);
    const tagSize: Size = thing.isCard
      ? [Math.max(width, Math.min(box[2], MAX_CARD[0])), Math.max(TARGET, Math.min(box[3], MAX_CARD[1]))]
      : [width, TARGET];
    const [x, y, across, down] = areaOf(seen) > 0 ? seen : box;
    // Beside a tiny thing, so as not to hide it.
    const centre: Point = [x + across / 2, y + (isTiny && isDrawn ? down + TARGET / 2 : down / 2)];
    const placed = crowdedOut.length === 0 ? freePlace(centre, tagSize, size, tags) : undefined;
    if (placed) tags.push({ path: thing.path, box: placed });
    else crowdedOut.push(thing.path);
  });
  return { tags, crowdedOut };
}
