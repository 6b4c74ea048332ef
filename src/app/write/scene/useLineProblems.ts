import type { Problem } from '../../../project/check';
import type { LineRow } from '../../../project/page/rows';
import { useProblems } from '../../state/problemsStore';

const NONE: readonly Problem[] = [];
const indexes = new WeakMap<readonly Problem[], Map<string, Problem[]>>();

function byLine(problems: readonly Problem[]): Map<string, Problem[]> {
  let index = indexes.get(problems);
  if (index) return index;
  index = new Map();
  for (const problem of problems) {
    const { lineId, locale } = problem;
    if (lineId !== undefined && locale === undefined && !index.get(lineId)?.push(problem))
      index.set(lineId, [problem]);
  }
  indexes.set(problems, index);
  return index;
}

/** From the project's own list, which waits for a pause in typing. Those of translations are left out. */
export function useLineProblems({ lineId = '' }: LineRow): readonly Problem[] {
  return useProblems(({ problems }) => byLine(problems).get(lineId) ?? NONE);
}
