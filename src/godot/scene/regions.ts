import type { Point } from '../../project/art/look';
import { areasOf } from './areas';
import { numberOf, rounded } from './geometry';
import { TOP, within } from './looks';
import { property, type SceneNode } from './sceneTree';

function isInside([x, y]: Point, polygon: readonly Point[]): boolean {
  const crossings = polygon.filter(([fromX, fromY], index) => {
    const [toX, toY] = polygon.at(index - 1) as Point;
    return fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY);
  });
  return crossings.length % 2 === 1;
}

/** How large a room's regions draw a character that stands at `position`. Undefined where none scales. */
export function regionScale(room: SceneNode, position: Point): number | undefined {
  const group = room.children.get('Regions');
  if (!group) return undefined;
  const above = within(within(TOP, room), group);
  for (const region of group.children.values()) {
    if (property(region, 'scaling') !== true || property(region, 'enabled') === false) continue;
    const area = areasOf(region, within(above, region).matrix, false).find((each) =>
      isInside(position, each),
    );
    if (!area) continue;
    const heights = area.map(([, y]) => y).sort((one, other) => one - other);
    const [top = 0, bottom = 0] = [heights[0], heights.at(-1)];
    const [far, near] = [numberOf(region, 'scale_top', 1), numberOf(region, 'scale_bottom', 1)];
    return rounded(far + ((near - far) * (position[1] - top)) / (bottom - top));
  }
  return undefined;
}
