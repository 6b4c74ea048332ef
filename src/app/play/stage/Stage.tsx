import { type CSSProperties, type ReactNode, useMemo, useState } from 'react';
import { nameOf } from '../../../playback/address';
import { layOutRoom } from '../../../project/art/layout';
import { verbLabel } from '../../../project/verbs';
import { currentProject, useProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { Announcer } from './Announcer';
import { Bubble } from './Bubble';
import { chosenVerb } from './clicking';
import { Room } from './Room';
import { StageTools } from './StageTools';
import { Tray } from './Tray';
import './Stage.css';

export function Stage(): ReactNode {
  const room = useStage((state) => state.room ?? '');
  const objects = useProject((project) => project.objects);
  const pixelArt = useProject((project) => project.pixelArt);
  const layout = useMemo(() => layOutRoom({ ...currentProject(), objects }, room), [objects, room]);
  const [pointed, setPointed] = useState<string>();
  const hasArt =
    (layout.background?.sprites.length ?? 0) > 0 || layout.things.some(({ look }) => look.sprites.length > 0);
  const style = { '--ratio': layout.bounds[2] / layout.bounds[3] } as CSSProperties;
  return (
    <div className={pixelArt ? 'stage pixel-art' : 'stage'}>
      <StageTools />
      <div className="scene">
        <div className={hasArt ? 'frame' : 'frame blank'} style={style}>
          <Room name={room} layout={layout} onPoint={setPointed} />
          {layout.things.length === 0 && !hasArt && (
            <p className="scene-empty muted">
              {room === ''
                ? 'Props and hotspots appear here, to be clicked and heard.'
                : `Nothing is in ${room} yet.`}
            </p>
          )}
          {layout.things.some(({ path, isCard }) => path === pointed && !isCard) && (
            <Sentence path={pointed ?? ''} />
          )}
          <Bubble layout={layout} />
        </div>
      </div>
      <Tray layout={layout} />
      <Announcer />
    </div>
  );
}

/** What a click would do, as adventure games spell it out. */
function Sentence({ path }: { readonly path: string }): ReactNode {
  const { verb, item } = useStage();
  const project = currentProject();
  const chosen = chosenVerb(project, verb);
  const doing =
    item !== undefined ? `Use ${item} on` : chosen === 'click' ? '' : verbLabel(project.verbs, chosen);
  return (
    <p className="sentence" aria-hidden>
      {doing} {nameOf(path)}
    </p>
  );
}
