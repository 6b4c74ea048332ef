import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { boundsOf } from '../../../project/art/layout';
import type { Point, Rectangle } from '../../../project/art/look';
import { clamped, rectangleBetween } from '../../../project/art/shape';
import { arrowStep, unitOf } from './arrowStep';
import { roomPoint } from './roomPoint';

export type DrawingTool = 'box' | 'outline';

interface Props {
  readonly tool: DrawingTool;
  readonly bounds: Rectangle;
  onFinish(area: readonly Point[]): void;
  onCancel(): void;
}

/** Lies over the room while an area is drawn, with the pointer or with the keys. */
export function Drawing({ tool, bounds, onFinish, onCancel }: Props): ReactNode {
  const [left, top, width, height] = bounds;
  const [points, setPoints] = useState<readonly Point[]>([]);
  const [pen, setPen] = useState<Point>([Math.round(left + width / 2), Math.round(top + height / 2)]);
  const unit = unitOf(bounds);
  const [first] = points;

  const finish = (area: readonly Point[]): void => {
    const [, , across, down] = boundsOf(area);
    if (area.length >= 3 && Math.min(across, down) > unit * 2) onFinish(area);
  };
  const place = (point: Point): void => {
    const isNear = (other: Point | undefined, reach: number): boolean =>
      !!other && Math.hypot(other[0] - point[0], other[1] - point[1]) <= unit * reach;
    if (tool === 'box' && first) finish(rectangleBetween(first, point));
    else if (points.length >= 3 && (isNear(first, 8) || isNear(points.at(-1), 1))) finish(points);
    else if (!isNear(points.at(-1), 1)) setPoints([...points, point]);
  };
  const follow = (event: PointerEvent<SVGGElement>): Point => {
    const point = clamped(roomPoint(event.currentTarget.ownerSVGElement as SVGSVGElement, event), bounds);
    setPen(point);
    return point;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = arrowStep(event, bounds);
    if (step) setPen(clamped([pen[0] + step[0], pen[1] + step[1]], bounds));
    else if (event.key === 'Enter' && points.length >= 3) finish(points);
    else if (event.key === ' ' || event.key === 'Enter') place(pen);
    else if (event.key === 'Backspace') setPoints(points.slice(0, -1));
    else if (event.key === 'Escape') onCancel();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const outline = tool === 'box' && first ? rectangleBetween(first, pen) : [...points, pen];
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: it takes the arrow keys for itself
    <g
      className="drawing"
      role="application"
      aria-label="Drawing surface"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerMove={follow}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        place(follow(event));
      }}
      onPointerUp={(event) => tool === 'box' && first && place(follow(event))}
    >
      <rect x={left} y={top} width={width} height={height} />
      <path d={`M${outline.join(' ')}Z`} />
      {[...points, pen].map(([x, y], index) => (
        <circle key={index} cx={x} cy={y} r={unit * 4} />
      ))}
    </g>
  );
}
