import type { Pool, Project } from '../project';
import { checkPool, contextOf } from './checkPool';
import { PhraseGraph } from './phraseGraph';
import type { Problem } from './problem';
import { Vocabulary } from './vocabulary';

export type { Fix, Problem } from './problem';

/** In the order of the addresses, then of the lines. Unlike `Checker`, it keeps nothing for a next time. */
export function checkProject(project: Project): Problem[] {
  const { pools } = project;
  const context = contextOf(new Vocabulary(project), new PhraseGraph(pools));
  return pools.keys().flatMap((address) => checkPool(address, pools.get(address) as Pool, context));
}
