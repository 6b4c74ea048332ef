import type { ReactNode } from 'react';
import { nameOf, parseOwner } from '../../../playback/address';
import { setBackground, setPicture, setPortrait } from '../../../project/art/edits';
import { useProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { PictureSlot } from './PictureSlot';

/** An object's picture, and for a character a portrait for each emotion. */
export function ObjectArt({ path }: { readonly path: string }): ReactNode {
  const object = useProject((project) => project.objects.get(path));
  const emotions = useProject((project) => project.emotions);
  const room = useStage((state) => state.room);
  const kind = parseOwner(path)?.kind;
  const portraits = new Map(object?.portraits?.map(({ emotion, picture }) => [emotion, picture]));
  return (
    <>
      <div className="picture-slots">
        <PictureSlot
          label={kind === 'room' ? 'Background' : nameOf(path)}
          picture={object?.look?.sprites[0]?.picture}
          change={(picture) =>
            kind === 'room' ? setBackground(nameOf(path), picture) : setPicture(path, picture, room)
          }
        />
      </div>
      {kind === 'character' && (
        <fieldset className="picture-slots">
          <legend className="muted small">Portraits, shown in the speech bubble</legend>
          {[...new Set(['', ...emotions, ...portraits.keys()])].map((emotion) => (
            <PictureSlot
              key={emotion}
              label={emotion || 'No emotion'}
              picture={portraits.get(emotion)}
              change={(picture) => setPortrait(path, emotion, picture)}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}
