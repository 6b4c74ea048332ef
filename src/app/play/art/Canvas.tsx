// biome-ignore-all lint/a11y/useSemanticElements: SVG has no button and no fieldset
import { type CSSProperties, type ReactNode, type SVGProps, useEffect, useRef, useState } from 'react';
import { nameOf } from '../../../playback/address';
import { areasOf, type RoomLayout, type Thing } from '../../../project/art/layout';
import type { Point } from '../../../project/art/look';
import { picturesOf } from '../../../project/art/pictures';
import { boxOf, clamped, drawnAreas, movedBy, resized, withCorner } from '../../../project/art/shape';
import { usePictures } from '../../state/usePicture';
import { Sprites } from '../room/Sprites';
import { arrowStep, unitOf } from './arrowStep';
import { roomPoint } from './roomPoint';

interface Props {
  readonly room: string;
  readonly layout: RoomLayout;
  readonly chosen: string;
  /** Something is being drawn over it. */
  readonly isStill: boolean;
  readonly children: ReactNode;
  onChoose(path: string): void;
  onPut(thing: Thing, run?: string): void;
}

type Shift = (by: Point) => Thing;

export function Canvas({
  room,
  layout: { bounds, background, things },
  chosen,
  isStill,
  children,
  onChoose,
  onPut,
}: Props): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const wasStill = useRef(false);
  const drag = useRef<{ readonly from: Point; readonly shift: Shift }>(undefined);
  /** The thing being dragged. It becomes an edit when it is let go. */
  const [draft, setDraft] = useState<Thing>();
  const shown = things.map((thing) => (thing.path === draft?.path ? draft : thing));
  const active = shown.find(({ path }) => path === chosen);
  const unit = unitOf(bounds);
  const [left, top, width, height] = bounds;

  useEffect(() => {
    // The drawing surface had the focus, and has gone.
    if (wasStill.current && !isStill && !document.activeElement?.matches('input'))
      svg.current?.querySelector<SVGElement>('[aria-current=true]')?.focus();
    wasStill.current = isStill;
  }, [isStill]);

  /** Lets an element be dragged, or moved with the arrow keys. */
  const grip = (label: string, path: string, shift: Shift, remove?: () => Thing): SVGProps<SVGGElement> => ({
    role: 'button',
    'aria-label': label,
    tabIndex: isStill ? -1 : 0,
    onFocus: () => onChoose(path),
    onPointerDown(event) {
      if (event.button !== 0 || !svg.current) return;
      onChoose(path);
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { from: roomPoint(svg.current, event), shift };
    },
    onPointerMove(event) {
      if (!drag.current || !svg.current) return;
      const [x, y] = roomPoint(svg.current, event);
      const by: Point = [x - drag.current.from[0], y - drag.current.from[1]];
      if (draft || Math.hypot(...by) > unit * 2) setDraft(drag.current.shift(by));
    },
    onLostPointerCapture() {
      drag.current = undefined;
      setDraft(undefined);
      if (draft) onPut(draft);
    },
    onKeyDown(event) {
      const step = arrowStep(event, bounds);
      if (step) onPut(shift(step), label);
      else if (remove && (event.key === 'Delete' || event.key === 'Backspace')) onPut(remove());
      else return;
      event.preventDefault();
    },
  });

  const handles = (thing: Thing): ReactNode => {
    const [x, y, boxWidth, boxHeight] = boxOf(thing);
    const [handleX, handleY] = clamped(
      [x + boxWidth + unit * 8, y + boxHeight + unit * 8],
      [left, top, width - unit * 12, height - unit * 12],
    );
    const corners = thing.isCard
      ? []
      : drawnAreas(thing).flatMap((points, area) => points.map((point, corner) => ({ point, area, corner })));
    return (
      <>
        <g
          className="handle resize"
          {...grip(`Size of ${nameOf(thing.path)}`, thing.path, ([dx, dy]) =>
            resized(thing, boxWidth + dx, boxHeight + dy),
          )}
        >
          <rect x={handleX} y={handleY} width={unit * 11} height={unit * 11} />
        </g>
        {corners.map(({ point: [atX, atY], area, corner }, index) => (
          <g
            key={index}
            className="handle"
            {...grip(
              `Corner ${index + 1} of ${nameOf(thing.path)}`,
              thing.path,
              ([dx, dy]) => withCorner(thing, area, corner, clamped([atX + dx, atY + dy], bounds)),
              () => withCorner(thing, area, corner, undefined),
            )}
          >
            <circle cx={atX} cy={atY} r={unit * 5} />
          </g>
        ))}
      </>
    );
  };

  const drawn = background ? [{ look: background }, ...shown] : shown;
  const pictures = usePictures(drawn.flatMap(picturesOf));
  return (
    <div className="arrange-scene">
      <svg
        ref={svg}
        className="room"
        style={{ '--ratio': width / height } as CSSProperties}
        viewBox={bounds.join(' ')}
        role="group"
        aria-label={`The room ${room}`}
      >
        <g pointerEvents="none">
          <Sprites of={drawn} pictures={pictures ?? new Map()} />
        </g>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the list beside it does the same */}
        <rect
          x={left}
          y={top}
          width={width}
          height={height}
          fill="transparent"
          onClick={() => onChoose('')}
        />
        {shown.map((thing) => {
          const [x, y, boxWidth, boxHeight] = boxOf(thing);
          const name = nameOf(thing.path);
          return (
            <g
              key={thing.path}
              data-path={thing.path}
              className={thing.isCard ? 'piece unplaced' : 'piece'}
              aria-current={thing === active}
              {...grip(name, thing.path, (by) => movedBy(thing, by, bounds))}
            >
              <path
                d={areasOf(thing)
                  .map((area) => `M${area.join(' ')}Z`)
                  .join('')}
              />
              {thing.look.sprites.length === 0 && (
                <text x={x + boxWidth / 2} y={y + boxHeight / 2} fontSize={unit * 13}>
                  {name}
                </text>
              )}
            </g>
          );
        })}
        {active && !isStill && handles(active)}
        {children}
      </svg>
    </div>
  );
}
