import type { Matrix, Point } from '../../project/art/look';
import { referredSection } from '../resource/resourceFile';
import { asNumber } from '../resource/value';
import { asPoint, asPolygon, compose, moveBy, place, transformOf } from './geometry';
import { property, type SceneNode } from './sceneTree';

const CIRCLE_CORNERS = 16;

function outlineOf(node: SceneNode): Point[] {
  if (node.type === 'CollisionPolygon2D') return asPolygon(property(node, 'polygon'));
  const written = node.type === 'CollisionShape2D' ? node.properties.get('shape') : undefined;
  const shape = written && referredSection(written);
  if (!shape) return [];
  if (shape.attributes.get('type') === 'RectangleShape2D') {
    const [width, height] = asPoint(shape.properties.get('size'), 20);
    return [
      [-width / 2, -height / 2],
      [width / 2, -height / 2],
      [width / 2, height / 2],
      [-width / 2, height / 2],
    ];
  }
  const radius = asNumber(shape.properties.get('radius')) ?? 10;
  const halfHeight = (asNumber(shape.properties.get('height')) ?? 2 * radius) / 2;
  return Array.from({ length: CIRCLE_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CIRCLE_CORNERS;
    return [radius * Math.cos(angle), halfHeight * Math.sin(angle)];
  });
}

/** Where a prop, hotspot or character takes clicks, given the matrix from its space into its look's. */
export function areasOf(node: SceneNode, into: Matrix, isCharacter: boolean): Point[][] {
  // When the room opens, Popochiu copies the object's polygon over that of its child.
  const own = isCharacter ? [] : asPolygon(property(node, 'interaction_polygon'));
  const ownPlace = compose(into, moveBy(asPoint(property(node, 'interaction_polygon_position'))));
  const areas = [own.map((point) => place(ownPlace, point))];
  for (const child of node.children.values()) {
    const isReplaced = child.name === 'InteractionPolygon' && own.length > 0;
    if (isReplaced || child.name === 'ScalingPolygon' || property(child, 'disabled') === true) continue;
    const childPlace = compose(into, transformOf(child));
    areas.push(outlineOf(child).map((point) => place(childPlace, point)));
  }
  return areas.filter((area) => area.length >= 3);
}
