import { type CSSProperties, type ReactNode, useMemo, useRef, useState } from 'react';
import { itemPath } from '../../../playback/address';
import { placeNameTags } from '../../../project/art/nameTags';
import type { PlayedRoom } from '../../../project/art/playedRoom';
import type { Project } from '../../../project/project';
import { verbLabel } from '../../../project/verbs/verbs';
import { Bubble } from './Bubble';
import { chosenVerb, type Hand, type OnClick } from './clicks';
import { type Naming, Room } from './Room';
import type { PictureUrls } from './Sprites';
import { Tray } from './Tray';
import { useSize } from './useSize';
import './Room.css';

interface Props {
  readonly project: Project;
  readonly room: string;
  readonly played: PlayedRoom;
  /** Undefined while they are being looked for. */
  readonly pictures: PictureUrls | undefined;
  readonly hand: Hand;
  readonly naming: Naming;
  /** Every object wears its name, even one that is plain to see. */
  readonly showsNames: boolean;
  readonly open?: string;
  /** Shown under the room, such as a dialog's options. */
  readonly children?: ReactNode;
  readonly onClick: OnClick;
  onHand(hand: Hand): void;
}

const NO_PICTURES: PictureUrls = new Map();
const NO_TAGS = { tags: [], crowdedOut: [] };

/** A room to click in, with its speech and its tray. The stage and the playable page both show this. */
export function RoomView(props: Props): ReactNode {
  const { project, room, played, hand, naming, showsNames, open, children, onClick, onHand } = props;
  const { layout, trayPaths, uncarried } = played;
  const { pictures = NO_PICTURES } = props;
  const isLooking = props.pictures === undefined;
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [pointed, setPointed] = useState<string>();
  const { tags, crowdedOut, hasArt } = useMemo(() => {
    const hasPicture = (picture: string): boolean => isLooking || pictures.has(picture);
    const looks = [layout.background, ...layout.things.map(({ look }) => look)];
    return {
      ...(size
        ? placeNameTags(layout, { size, all: showsNames, hasPicture, labelOf: naming.labelOf })
        : NO_TAGS),
      hasArt: looks.some((look) => look?.sprites.some(({ picture }) => hasPicture(picture))),
    };
  }, [layout, size, showsNames, pictures, isLooking, naming]);
  const verb = chosenVerb(project, hand.verb);
  const doing =
    hand.item !== undefined
      ? `Use ${naming.labelOf(itemPath(hand.item))} on`
      : verb !== 'click' && verbLabel(project.verbs, verb);
  return (
    <div className={project.pixelArt ? 'room-view pixel-art' : 'room-view'}>
      <div className="scene">
        <div
          ref={frame}
          className={hasArt ? 'frame' : 'frame blank'}
          style={{ '--ratio': layout.bounds[2] / layout.bounds[3] } as CSSProperties}
        >
          <Room
            name={room}
            {...{ layout, pictures, tags, crowdedOut, open, naming, onClick }}
            onPoint={setPointed}
          />
          {layout.things.length === 0 && !hasArt && (
            <p className="scene-empty muted">
              {room === ''
                ? 'Props and hotspots appear here, to be clicked and heard.'
                : `Nothing is in ${room} yet.`}
            </p>
          )}
          {pointed !== undefined && layout.things.some(({ path }) => path === pointed) && (
            <p className="sentence" aria-hidden>
              {doing} {naming.labelOf(pointed)}
            </p>
          )}
          <Bubble project={project} layout={layout} pictures={pictures} />
        </div>
      </div>
      {children}
      <Tray
        paths={[...crowdedOut, ...trayPaths]}
        {...{ project, uncarried, hand, pictures, naming, onClick, onHand }}
      />
    </div>
  );
}
