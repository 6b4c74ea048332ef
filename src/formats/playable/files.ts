import { picturesOf } from '../../project/art/pictures';
import { InputError } from '../../project/inputError';
import { counted, sizeLabel } from '../../project/labels';
import type { Project } from '../../project/project';
import { voicesOf } from '../../project/voice/heard';
import type { Folder } from '../folder';
import { type PageFiles, toBase64 } from './content';

/** Beyond this, a phone cannot hold the page. */
const MAX_RECORDING_BYTES = 150e6;

/** Reads one of the game's pictures, by its `res://` path. */
export type GameArt = (picture: string) => Promise<Uint8Array | undefined>;

interface Gathered<Key extends keyof PageFiles> {
  readonly files: PageFiles[Key];
  readonly notes: readonly string[];
}

/** A browser tells the kinds other than SVG apart by their content. */
const dataOf = (picture: string, bytes: Uint8Array): string =>
  `data:image/${/\.svg$/i.test(picture) ? 'svg+xml' : 'png'};base64,${toBase64(bytes)}`;

export async function gatherPictures(
  project: Project,
  gameArt: GameArt | undefined,
): Promise<Gathered<'pictures'>> {
  const wanted = new Set(project.objects.values().flatMap(picturesOf));
  const files: [string, string][] = [];
  for (const picture of wanted) {
    const bytes = picture.startsWith('res://') ? await gameArt?.(picture).catch(() => undefined) : undefined;
    const data = bytes ? dataOf(picture, bytes) : project.pictures.get(picture);
    if (data?.startsWith('data:image/')) files.push([picture, data]);
  }
  const missing = wanted.size - files.length;
  const note = `${counted(missing, 'picture')} of the game could not be found, so the page shows names instead.`;
  return { files, notes: missing > 0 ? [note] : [] };
}

/** How much the recordings add to a page, where every three bytes take four. */
export function recordingBytes(project: Project): number {
  return [...voicesOf(project).files.values()].reduce(
    (sum, { take }) => sum + Math.ceil((take.bytes * 4) / 3),
    0,
  );
}

export async function gatherSounds(project: Project, takes: Folder): Promise<Gathered<'sounds'>> {
  if (recordingBytes(project) > MAX_RECORDING_BYTES) {
    throw new InputError(
      `The recordings would add ${sizeLabel(recordingBytes(project))}, and a page holds up to ${sizeLabel(MAX_RECORDING_BYTES)} of them. Leave them out.`,
    );
  }
  const heard = voicesOf(project).files;
  const files: PageFiles['sounds'][number][] = [];
  for (const [name, { take }] of heard) {
    const bytes = await takes.read(take.file);
    if (bytes) files.push([name, { seconds: take.seconds, base64: toBase64(bytes) }]);
  }
  const missing = heard.size - files.length;
  const note = `The audio of ${counted(missing, 'recording')} could not be found, so those lines are only shown.`;
  return { files, notes: missing > 0 ? [note] : [] };
}
