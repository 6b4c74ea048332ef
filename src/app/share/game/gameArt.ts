import { create } from 'zustand';
import { mapAhead } from '../../../godot/mapAhead';
import type { OpenedGame } from '../../../godot/open/openGame';
import { type Art, storeArt, storedArt } from '../../../storage/gameArt';
import { notify } from '../../ui/toasts';

const SCHEME = 'res://';
const SVG = 'image/svg+xml';

interface Gallery {
  readonly projectId: string;
  readonly art: Promise<Art | undefined>;
  readonly urls: Map<string, string>;
}

let gallery: Gallery | undefined;

/** The project whose art the stage asked for, and this browser does not have. */
export const useMissingArt = create<{ readonly projectId?: string }>(() => ({}));

/** Copies the pictures that the stage will show out of a game. */
export async function readArt({ project, folder }: Pick<OpenedGame, 'project' | 'folder'>): Promise<Art> {
  const pictures = project.objects
    .values()
    .flatMap(({ look }) => look?.sprites.map(({ picture }) => picture) ?? []);
  const art = new Map<string, Blob>();
  await mapAhead([...new Set(pictures)], async (picture) => {
    if (!picture.startsWith(SCHEME)) return;
    // The report has already named any picture that cannot be read.
    const bytes = await folder.read(picture.slice(SCHEME.length)).catch(() => undefined);
    // A browser tells the other kinds apart by their content.
    if (bytes)
      art.set(picture, new Blob([bytes as BlobPart], { type: /\.svg$/i.test(picture) ? SVG : 'image/png' }));
  });
  return art;
}

/** Shows the art at once, and stores it for after a reload. */
export async function keepArt(projectId: string, art: Art): Promise<void> {
  gallery = { projectId, art: Promise.resolve(art), urls: new Map() };
  useMissingArt.setState({ projectId: undefined });
  await storeArt(projectId, art).catch(() =>
    notify('The browser would not store the game’s art, so it shows only until you reload.', {
      tone: 'warning',
    }),
  );
}

export async function artUrl(picture: string, projectId: string): Promise<string | undefined> {
  if (gallery?.projectId !== projectId) {
    gallery = {
      projectId,
      art: storedArt(projectId),
      urls: new Map(),
    };
  }
  const asked = gallery;
  const art = await asked.art;
  if (!art && asked === gallery) useMissingArt.setState({ projectId });
  const blob = art?.get(picture);
  if (!blob) return undefined;
  // An SVG opened from a `blob:` address could run script as the app.
  if (blob.type === SVG) return `data:${SVG},${encodeURIComponent(await blob.text())}`;
  if (!asked.urls.has(picture)) asked.urls.set(picture, URL.createObjectURL(blob));
  return asked.urls.get(picture);
}
