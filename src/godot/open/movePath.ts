import { type Owner, parseOwner, roomPathOf } from '../../playback/address';
import { moveObject, withContents } from '../../project/edits/objects';
import { InputError } from '../../project/inputError';
import type { GameObject, Project } from '../../project/project';

/** Follows a rename in the game. Undefined when the project cannot take the new name. */
export function movePath(project: Project, from: string, to: string): Project | undefined {
  const target = parseOwner(to) as Owner;
  const changes = withContents(project, from).map((path): [string, GameObject | undefined] => {
    const { origin, ...object } = project.objects.get(path) ?? {};
    return [
      path,
      origin ? { ...object, origin: { ...origin, formerly: [...(origin.formerly ?? []), path] } } : object,
    ];
  });
  const room = roomPathOf(to);
  if (room !== undefined && room !== to && !project.objects.has(room)) changes.push([room, {}]);
  try {
    return moveObject(from, target)({ ...project, objects: project.objects.withAll(changes) });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
