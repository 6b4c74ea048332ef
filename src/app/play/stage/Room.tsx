import { memo, type ReactNode } from 'react';
import { nameOf, splitAddress } from '../../../playback/address';
import { areasOf, boundsOf, type RoomLayout, type Thing } from '../../../project/art/layout';
import { useWorkspace } from '../../state/workspace';
import { clickHandlers, clickObject } from './clicking';
import { Sprites } from './Sprites';
import { advance } from './speech';

interface Props {
  readonly name: string;
  readonly layout: RoomLayout;
  onPoint(path: string | undefined): void;
}

export const Room = memo(function Room({
  name,
  layout: { bounds, background, color, things },
  onPoint,
}: Props): ReactNode {
  const open = useWorkspace(({ address }) => splitAddress(address ?? '').owner);
  const [x, y, width, height] = bounds;
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset
    <svg className="room" viewBox={bounds.join(' ')} role="group" aria-label={`The room ${name}`}>
      <g pointerEvents="none">
        {color && <rect className="backdrop" x={x} y={y} width={width} height={height} fill={color} />}
        <Sprites of={background ? [{ look: background }, ...things] : things} />
      </g>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the bubble has a button that does the same */}
      <rect x={x} y={y} width={width} height={height} fill="transparent" onClick={advance} />
      {things
        .filter(({ clickable }) => clickable)
        .map((thing) => (
          <Area key={thing.path} thing={thing} isOpen={thing.path === open} onPoint={onPoint} />
        ))}
    </svg>
  );
});

interface AreaProps extends Pick<Props, 'onPoint'> {
  readonly thing: Thing;
  readonly isOpen: boolean;
}

function Area({ thing, isOpen, onPoint }: AreaProps): ReactNode {
  const { path, isCard } = thing;
  const name = nameOf(path);
  const areas = areasOf(thing);
  const [x, y, width, height] = boundsOf(areas.flat());
  const className = `thing ${isCard ? 'card' : thing.look.sprites.length === 0 ? 'bare' : ''} ${isOpen ? 'open' : ''}`;
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      className={className}
      role="button"
      tabIndex={0}
      aria-label={name}
      data-path={path}
      {...clickHandlers(path)}
      onPointerEnter={() => onPoint(path)}
      onPointerLeave={() => onPoint(undefined)}
      onFocus={() => onPoint(path)}
      onBlur={() => onPoint(undefined)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        clickObject(path, event.shiftKey ? 'right' : 'left');
      }}
    >
      {isCard ? (
        <rect x={x} y={y} width={width} height={height} rx={height / 6} />
      ) : (
        <path d={areas.map((area) => `M${area.join(' ')}Z`).join('')} />
      )}
      {thing.look.sprites.length === 0 && (
        <text
          x={x + width / 2}
          y={y + height / 2}
          fontSize={Math.min(height * 0.42, width * 0.13, (width * 1.6) / name.length)}
        >
          {name}
        </text>
      )}
    </g>
  );
}
