import { hashText } from '../../playback/hash';
import { InputError } from '../inputError';
import type { GameObject, Project } from '../project';
import type { Size } from './look';

/** Well under the limit on a project file, so that pictures never make a project too large to open. */
const MAX_PICTURE_MEGABYTES = 40;

export interface Picture {
  readonly key: string;
  /** A `data:image/...` address. */
  readonly data: string;
  readonly size: Size;
}

export function pictureOf(data: string, size: Size): Picture {
  const key = [0, 0x5bd1e995].map((salt) => hashText(data, salt).toString(16).padStart(8, '0')).join('');
  return { key, data, size };
}

export const picturesOf = (object: GameObject | undefined): string[] =>
  [...(object?.look?.sprites ?? []), ...(object?.portraits ?? [])].map(({ picture }) => picture);

/** Changes an object's art. It keeps `added`, and drops the pictures that nothing shows any more. */
export function withArt(project: Project, path: string, object: GameObject, added?: Picture): Project {
  const objects = project.objects.with(path, object);
  const used = new Set(objects.values().flatMap(picturesOf));
  const unused = project.pictures.keys().filter((key) => !used.has(key));
  let pictures = project.pictures.withAll(unused.map((key) => [key, undefined]));
  if (added) pictures = pictures.with(added.key, added.data);
  if (
    added &&
    pictures.values().reduce((sum, data) => sum + data.length, 0) > MAX_PICTURE_MEGABYTES * 2 ** 20
  ) {
    throw new InputError(
      `A project holds up to ${MAX_PICTURE_MEGABYTES} MB of pictures. Remove some, or use smaller ones.`,
    );
  }
  return { ...project, objects, pictures };
}
