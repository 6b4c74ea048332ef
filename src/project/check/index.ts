import type { Project } from '../project';
import { Checker } from './checker';
import type { Problem } from './problem';

export type { Fix, Problem } from './problem';

/** In the order of the addresses, then of the lines. */
export function checkProject(project: Project): Problem[] {
  const checker = new Checker(project);
  return project.pools.keys().flatMap((address) => checker.problemsOf(address));
}
