import { useEffect, useMemo, useState } from 'react';
import { features } from './features/registry';
import { currentProject, useProject, useProjectStore } from './projectStore';

type Urls = ReadonlyMap<string, string>;

function ownUrl(picture: string): string | undefined {
  const data = currentProject().pictures.get(picture);
  return data?.startsWith('data:image/') ? data : undefined;
}

/** Addresses to draw pictures from: the project's own, and those that a feature holds. */
export async function findPictures(pictures: readonly string[]): Promise<Urls> {
  const { id } = useProjectStore.getState();
  const urls = new Map<string, string>();
  for (const picture of pictures) {
    const asked = (): Promise<(string | undefined)[]> =>
      Promise.all(features().map((feature) => feature.pictureUrl?.(picture, id).catch(() => undefined)));
    const url = ownUrl(picture) ?? (await asked()).find(Boolean);
    if (url !== undefined) urls.set(picture, url);
  }
  return urls;
}

/** The same, for drawing. It is undefined while a feature is being asked. */
export function usePictures(pictures: readonly string[]): Urls | undefined {
  const table = useProject((project) => project.pictures);
  const projectId = useProjectStore((state) => state.id);
  const game = useProject((project) => project.game);
  const key = JSON.stringify([...new Set(pictures)].sort());
  const own = useMemo(() => {
    const wanted: string[] = JSON.parse(key);
    const urls = new Map(wanted.flatMap((each) => (table.has(each) ? [[each, ownUrl(each) ?? '']] : [])));
    return [...urls.values()].filter(Boolean).length === wanted.length ? urls : undefined;
  }, [key, table]);
  const [found, setFound] = useState<{ projectId: string; urls: Urls }>();
  // It asks again when the game is opened again, which may bring new art.
  useEffect(() => {
    if (own) return;
    let isWanted = true;
    void findPictures(JSON.parse(key)).then((urls) => isWanted && setFound({ projectId, urls }));
    return () => {
      isWanted = false;
    };
  }, [key, own, table, projectId, game]);
  return own ?? (found?.projectId === projectId ? found.urls : undefined);
}

export function usePicture(picture: string | undefined): string | undefined {
  return usePictures(picture === undefined ? [] : [picture])?.get(picture ?? '');
}
