import { type ReactNode, useMemo } from 'react';
import { nameOf, splitAddress } from '../../../playback/address';
import { playedRoom } from '../../../project/art/playedRoom';
import { currentProject, useProject } from '../../state/projectStore';
import { playAddress, useStage } from '../../state/stageStore';
import { usePictures } from '../../state/usePicture';
import { openPool, useWorkspace } from '../../state/workspace';
import { deferred } from '../../ui/deferred';
import { Announcer } from '../room/Announcer';
import { type Hand, type MouseButton, readClick } from '../room/clicks';
import type { Naming } from '../room/Room';
import { RoomView } from '../room/RoomView';
import { StageTools } from './StageTools';
import { silenceOf } from './silence';
import { useStageView } from './stageView';
import './Stage.css';

const Waiting = deferred(() => import('./Waiting'));

const NAMING: Naming = { labelOf: nameOf, spokenNameOf: nameOf };

/** Plays what the click asks for, and opens that pool. */
function clickObject(path: string, button: MouseButton): void {
  const { address, plays, hand } = readClick(currentProject(), useStage.getState(), path, button);
  if (address !== undefined) openPool(address);
  if (address !== undefined && plays) playAddress(address);
  useStage.setState(hand);
}

const setHand = (hand: Hand): void => useStage.setState(hand);

export function Stage(): ReactNode {
  const room = useStage((state) => state.room ?? '');
  const verb = useStage((state) => state.verb);
  const item = useStage((state) => state.item);
  const entries = useStage((state) => state.entries);
  const playthrough = useStage((state) => state.playthrough);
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
  // Only scripts change a room, and the playthrough changes in place with each entry.
  const changes = playthrough?.followsScripts && entries;
  const played = useMemo(
    () => playedRoom(project, room, changes ? playthrough : undefined, showsHidden),
    [project, room, playthrough, changes, showsHidden],
  );
  const latest = entries.at(-1);
  return (
    <div className="stage">
      <StageTools hiddenCount={played.layout.hiddenCount} />
      <RoomView
        {...{ project, room, played, showsNames, open }}
        pictures={usePictures(played.pictures)}
        hand={{ verb, item }}
        naming={NAMING}
        onClick={clickObject}
        onHand={setHand}
      >
        {latest?.turn.waiting && <Waiting waiting={latest.turn.waiting} />}
      </RoomView>
      <Announcer turn={latest?.turn} number={entries.length} silence={latest ? silenceOf(latest) : ''} />
    </div>
  );
}
