import type { ReactNode } from 'react';
import { useProblems } from '../../state/problemsStore';

export function ProblemCount(): ReactNode {
  const problems = useProblems((state) => state.problems);
  if (problems.length === 0) return null;
  return (
    <span className={problems[0]?.severity === 'error' ? 'badge danger' : 'badge warning'}>
      {problems.length}
    </span>
  );
}
