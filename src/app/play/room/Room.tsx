import { memo, type ReactNode } from 'react';
import { areasOf, type RoomLayout, type Thing } from '../../../project/art/layout';
import type { NameTag } from '../../../project/art/nameTags';
import { clickHandlers, type OnClick } from './clicks';
import { type PictureUrls, Sprites } from './Sprites';
import { advance } from './speech';

export interface Naming {
  /** What is written for an object. */
  labelOf(path: string): string;
  /** What a screen reader calls it. */
  spokenNameOf(path: string): string;
}

interface Props {
  readonly name: string;
  readonly layout: RoomLayout;
  readonly pictures: PictureUrls;
  readonly tags: readonly NameTag[];
  /** Objects that are named elsewhere, so that each has one button. */
  readonly crowdedOut: readonly string[];
  /** The object that is being written for. */
  readonly open: string | undefined;
  readonly naming: Naming;
  readonly onClick: OnClick;
  onPoint(path: string | undefined): void;
}

export const Room = memo(function Room(props: Props): ReactNode {
  const { name, layout, pictures, tags, crowdedOut, open, naming, onClick, onPoint } = props;
  const { bounds, background, color, things } = layout;
  const [x, y, width, height] = bounds;
  const named = new Set([...tags.map(({ path }) => path), ...crowdedOut]);
  const byPath = new Map(things.map((thing) => [thing.path, thing]));
  const classOf = (path: string, own: string): string =>
    `${own} ${path === open ? 'open' : ''} ${byPath.get(path)?.isHidden ? 'hidden' : ''}`;
  return (
    // biome-ignore lint/a11y/useSemanticElements: it is no form
    <div className="room" role="group" aria-label={`The room ${name}`}>
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: the group round it has the name */}
      <svg className="room-art" viewBox={bounds.join(' ')}>
        <g pointerEvents="none">
          {color && <rect className="backdrop" x={x} y={y} width={width} height={height} fill={color} />}
          <Sprites of={background ? [{ look: background }, ...things] : things} pictures={pictures} />
        </g>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the bubble has a button that does the same */}
        <rect x={x} y={y} width={width} height={height} fill="transparent" onClick={advance} />
        {things
          .filter(({ clickable, isCard }) => clickable && !isCard)
          .map((thing) => (
            <Area
              key={thing.path}
              thing={thing}
              className={classOf(thing.path, named.has(thing.path) ? 'area tagged' : 'area thing')}
              name={named.has(thing.path) ? undefined : naming.spokenNameOf(thing.path)}
              onClick={onClick}
              onPoint={onPoint}
            />
          ))}
      </svg>
      {tags.map(({ path, box: [left, top, across, down] }) => (
        <button
          key={path}
          type="button"
          className={classOf(path, 'name-tag thing')}
          style={{ left, top, width: across, height: down }}
          aria-label={naming.spokenNameOf(path)}
          title={byPath.get(path)?.isHidden ? 'Hidden in the game at this moment' : undefined}
          data-path={path}
          {...clickHandlers(path, onClick)}
        >
          {naming.labelOf(path)}
        </button>
      ))}
    </div>
  );
});

interface AreaProps extends Pick<Props, 'onClick' | 'onPoint'> {
  readonly thing: Thing;
  readonly className: string;
  /** Absent when a tag is its button. */
  readonly name: string | undefined;
}

function Area({ thing, className, name, onClick, onPoint }: AreaProps): ReactNode {
  const { path } = thing;
  const role =
    name === undefined ? {} : { role: 'button', tabIndex: 0, 'aria-label': name, 'data-path': path };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it is a button, or else its tag is
    <g
      className={className}
      {...role}
      {...clickHandlers(path, onClick)}
      onPointerEnter={() => onPoint(path)}
      onPointerLeave={() => onPoint(undefined)}
      onFocus={() => onPoint(path)}
      onBlur={() => onPoint(undefined)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        onClick(path, event.shiftKey ? 'right' : 'left');
      }}
    >
      <path
        d={areasOf(thing)
          .map((area) => `M${area.join(' ')}Z`)
          .join('')}
      />
    </g>
  );
}
