import { useEffect, useState } from 'react';
import { features } from './features/registry';
import { useProject, useProjectStore } from './projectStore';

/** An address to draw a picture from: one of the project's own, or one that a feature holds. */
export function usePicture(picture: string | undefined): string | undefined {
  const own = useProject((project) => (picture === undefined ? undefined : project.pictures.get(picture)));
  const projectId = useProjectStore((state) => state.id);
  const game = useProject((project) => project.game);
  const [found, setFound] = useState<{ picture: string; url: string | undefined }>();
  // It asks again when the game is opened again, which may bring new art.
  useEffect(() => {
    if (picture === undefined || own !== undefined) return;
    let isWanted = true;
    const asked = features().map((feature) =>
      feature.pictureUrl?.(picture, projectId).catch(() => undefined),
    );
    void Promise.all(asked).then((urls) => isWanted && setFound({ picture, url: urls.find(Boolean) }));
    return () => {
      isWanted = false;
    };
  }, [picture, own, projectId, game]);
  if (own !== undefined) return own.startsWith('data:image/') ? own : undefined;
  return found?.picture === picture ? found?.url : undefined;
}
