import { pathInside } from '../formats/folderPath';

interface Branch<Value> {
  /** By the path as it was given. */
  readonly values: Map<string, Value>;
  readonly below: Map<string, Branch<Value>>;
}

const emptyBranch = <Value>(): Branch<Value> => ({ values: new Map(), below: new Map() });

/** On Windows and macOS, one file goes by names that differ in their capitals or in how an accent is written. */
const stepsOf = (path: string): string[] =>
  (pathInside(path) ?? path).normalize().toLowerCase().match(/[^/]+/g) ?? [];

/** Values by path, of which a whole folder can be dropped at once. */
export class PathTree<Value> {
  private root = emptyBranch<Value>();

  get(path: string): Value | undefined {
    let branch: Branch<Value> | undefined = this.root;
    for (const step of stepsOf(path)) branch = branch?.below.get(step);
    return branch?.values.get(path);
  }

  set(path: string, value: Value): void {
    let branch = this.root;
    for (const step of stepsOf(path)) {
      const next = branch.below.get(step) ?? emptyBranch();
      branch.below.set(step, next);
      branch = next;
    }
    branch.values.set(path, value);
  }

  /** Drops the path, all that is under it, and the folders that lead to it. */
  dropAlong(path: string): void {
    const steps = stepsOf(path);
    if (steps.length === 0) this.root = emptyBranch();
    let branch: Branch<Value> | undefined = this.root;
    for (const [index, step] of steps.entries()) {
      branch?.values.clear();
      if (index === steps.length - 1) branch?.below.delete(step);
      branch = branch?.below.get(step);
    }
  }
}
