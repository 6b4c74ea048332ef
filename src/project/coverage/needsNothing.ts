import { splitAddress } from '../../playback/address';
import type { Edit, GameObject } from '../project';

/** Marks cells as needing no line, or takes the mark off. */
export function markNeedsNothing(addresses: readonly string[], marked: boolean): Edit {
  return (project) => {
    const changed = new Map<string, GameObject>();
    for (const { owner, verb } of addresses.map(splitAddress)) {
      const object = changed.get(owner) ?? project.objects.get(owner);
      if (!object) continue;
      const { needsNothing = [], ...rest } = object;
      if (needsNothing.includes(verb) === marked) continue;
      const verbs = marked ? [...needsNothing, verb].sort() : needsNothing.filter((each) => each !== verb);
      changed.set(owner, verbs.length > 0 ? { ...rest, needsNothing: verbs } : rest);
    }
    return changed.size === 0 ? project : { ...project, objects: project.objects.withAll(changed) };
  };
}
