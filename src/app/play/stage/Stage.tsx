import { type ReactNode, useMemo } from 'react';
import { nameOf, splitAddress } from '../../../playback/address';
import { layOutRoom } from '../../../project/art/layout';
import { picturesOf } from '../../../project/art/pictures';
import { currentProject, useProject } from '../../state/projectStore';
import { playAddress, useStage } from '../../state/stageStore';
import { usePictures } from '../../state/usePicture';
import { openPool, useWorkspace } from '../../state/workspace';
import { type Hand, type MouseButton, readClick } from '../room/clicks';
import type { Naming } from '../room/Room';
import { RoomView } from '../room/RoomView';
import { Announcer } from './Announcer';
import { StageTools } from './StageTools';
import { useStageView } from './stageView';
import './Stage.css';

/** The rest are reached from the outline. */
const MAX_IN_TRAY = 100;

const NAMING: Naming = { labelOf: nameOf, spokenNameOf: nameOf };

/** Plays what the click asks for, and opens that pool. */
function clickObject(path: string, button: MouseButton): void {
  const { address, plays, hand } = readClick(currentProject(), useStage.getState(), path, button);
  if (address !== undefined) {
    if (plays) playAddress(address);
    openPool(address);
  }
  useStage.setState(hand);
}

const setHand = (hand: Hand): void => useStage.setState(hand);

export function Stage(): ReactNode {
  const room = useStage((state) => state.room ?? '');
  const verb = useStage((state) => state.verb);
  const item = useStage((state) => state.item);
  const { showsNames, showsHidden } = useStageView();
  const open = useWorkspace(({ address }) => splitAddress(address ?? '').owner);
  const objects = useProject((project) => project.objects);
  const verbs = useProject((project) => project.verbs);
  const player = useProject((project) => project.player);
  const pixelArt = useProject((project) => project.pixelArt);
  // Typing changes only the pools, and must not draw the room again.
  const project = useMemo(
    () => ({ ...currentProject(), objects, verbs, player, pixelArt }),
    [objects, verbs, player, pixelArt],
  );
  const { layout, trayPaths, wanted } = useMemo(() => {
    const layout = layOutRoom(project, room, { showsHidden });
    const present = layout.things.map(({ path }) => path);
    const trayPaths = ['items/', 'characters/'].flatMap((folder) =>
      project.objects
        .keysStartingWith(folder)
        .filter((path) => !present.includes(path))
        .slice(0, MAX_IN_TRAY),
    );
    const wanted = [`rooms/${room}`, ...present, ...trayPaths].flatMap((path) =>
      picturesOf(project.objects.get(path)),
    );
    return { layout, trayPaths, wanted };
  }, [project, room, showsHidden]);
  return (
    <div className="stage">
      <StageTools hiddenCount={layout.hiddenCount} />
      <RoomView
        {...{ project, room, layout, trayPaths, showsNames, open }}
        pictures={usePictures(wanted)}
        hand={{ verb, item }}
        naming={NAMING}
        onClick={clickObject}
        onHand={setHand}
      />
      <Announcer />
    </div>
  );
}
