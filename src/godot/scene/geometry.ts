import type { Matrix, Point } from '../../project/art/look';
import { asNumber, asNumbers, type GodotValue } from '../resource/value';
import { property, type SceneNode } from './sceneTree';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Keeps the project file short, and free of `-0` and of numbers that JSON cannot hold. */
export function rounded(value: number): number {
  const result = Math.round(value * 10_000) / 10_000;
  return Number.isFinite(result) ? result + 0 : 0;
}

/** The later matrices apply first. */
export function compose(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);
}

export function moveBy([x, y]: Point): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function place([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [rounded(a * x + c * y + e), rounded(b * x + d * y + f)];
}

export function asPoint(value: GodotValue | undefined, fallback = 0): Point {
  const [x = fallback, y = fallback] = asNumbers(value);
  return [x, y];
}

export function asPolygon(value: GodotValue | undefined): Point[] {
  const numbers = asNumbers(value);
  return Array.from({ length: numbers.length >> 1 }, (_, index) => [
    numbers[2 * index] ?? 0,
    numbers[2 * index + 1] ?? 0,
  ]);
}

export function numberOf(node: SceneNode | undefined, name: string, fallback = 0): number {
  return asNumber(property(node, name)) ?? fallback;
}

/** From a node's space into its parent's. */
export function transformOf(node: SceneNode): Matrix {
  const position = property(node, 'position');
  const [x, y] = position ? asPoint(position) : [numberOf(node, 'offset_left'), numberOf(node, 'offset_top')];
  const [scaleX, scaleY] = asPoint(property(node, 'scale'), 1);
  const turn = numberOf(node, 'rotation');
  const skewed = turn + numberOf(node, 'skew');
  const { cos, sin } = Math;
  return [cos(turn) * scaleX, sin(turn) * scaleX, -sin(skewed) * scaleY, cos(skewed) * scaleY, x, y];
}
