import { withImpliedObjects } from '../complete';
import { newLineId } from '../lines/lineIds';
import type { Edit, Project } from '../project';

/** Makes one pool as it was in `earlier`, and brings back what it belongs to if that is gone. */
export function restorePool(earlier: Project, address: string): Edit {
  return (project) => {
    const pool = earlier.pools.get(address);
    const others = project.pools.without(address);
    if (!pool) return { ...project, pools: others };
    // A line that has since moved to another pool keeps its id there.
    const taken = new Set(others.values().flatMap(({ lines }) => lines.map(({ id }) => id)));
    const lines = pool.lines.map((line) => (taken.has(line.id) ? { ...line, id: newLineId() } : line));
    const restored = withImpliedObjects({ ...project, pools: others.with(address, { ...pool, lines }) });
    const paths = restored.objects.changedKeys(project.objects);
    const objects = restored.objects.withAll(paths.map((path) => [path, earlier.objects.get(path) ?? {}]));
    const pictures = paths.length > 0 ? earlier.pictures.withAll(project.pictures) : project.pictures;
    return { ...restored, objects, pictures };
  };
}
