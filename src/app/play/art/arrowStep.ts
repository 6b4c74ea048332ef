import type { KeyboardEvent } from 'react';
import type { Point, Rectangle } from '../../../project/art/look';

const DIRECTIONS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

/** About a pixel on the screen, in the room's coordinates. */
export const unitOf = ([, , width, height]: Rectangle): number => Math.max(width / 720, height / 460);

/** How far an arrow key moves something. Shift takes longer steps. */
export function arrowStep({ key, shiftKey }: KeyboardEvent, bounds: Rectangle): Point | undefined {
  const direction = DIRECTIONS.get(key);
  const length = Math.max(1, Math.round(unitOf(bounds) * 2)) * (shiftKey ? 10 : 1);
  return direction && [direction[0] * length, direction[1] * length];
}
