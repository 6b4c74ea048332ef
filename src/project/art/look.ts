export type Point = readonly [x: number, y: number];
export type Size = readonly [width: number, height: number];
export type Rectangle = readonly [x: number, y: number, width: number, height: number];
/** As in SVG's `matrix()`. */
export type Matrix = readonly [number, number, number, number, number, number];

export interface Sprite {
  /** A key of the project's `pictures`, or the `res://` path of art that stays in the game. */
  readonly picture: string;
  /** The whole picture, in pixels. */
  readonly size: Size;
  /** The part shown, for a sheet or an atlas. */
  readonly region?: Rectangle;
  /** Takes the shown part, with its top left corner at the origin, into the object's space. */
  readonly transform: Matrix;
  /** Sprites are drawn from the lowest to the highest, across the whole room. Absent: the look's. */
  readonly order?: number;
  readonly opacity?: number;
  /** A tile is drawn once at each of these offsets. */
  readonly repeats?: readonly Point[];
}

/** How something is drawn and where it can be clicked, both measured from `position`. */
export interface Look {
  readonly position: Point;
  /** Higher is nearer: drawn later, and first to take a click. */
  readonly order: number;
  readonly sprites: readonly Sprite[];
  /** Polygons. With none, the sprites' bounds take the clicks. */
  readonly areas: readonly (readonly Point[])[];
  /** Not shown when the room opens. */
  readonly hidden?: boolean;
}

/** A character standing in a room. */
export interface Visitor {
  readonly character: string;
  readonly position: Point;
  readonly order: number;
  readonly scale?: Point;
}

export interface Portrait {
  /** `''` is the face for no emotion, and for any emotion that has no portrait. */
  readonly emotion: string;
  readonly picture: string;
}
