import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '../ui/EmptyState';
import { Progress } from '../ui/Progress';
import { VirtualList } from '../ui/VirtualList';
import { useProblems } from './liveChecks';
import { ProblemRow } from './ProblemRow';

export function ProblemsPanel(): ReactNode {
  const { problems, checking } = useProblems();
  if (problems.length > 0) {
    return (
      <VirtualList label="Problems in the project" items={problems} rowHeight={64}>
        {(problem) => <ProblemRow problem={problem} withPool />}
      </VirtualList>
    );
  }
  if (checking)
    return (
      <div className="loading">
        <Progress label="Checking the lines…" />
      </div>
    );
  return (
    <EmptyState
      icon={CircleCheck}
      title="No problems"
      text="Misspelt names and broken markup anywhere in the project are listed here."
    />
  );
}

export function ProblemCount(): ReactNode {
  const problems = useProblems((state) => state.problems);
  if (problems.length === 0) return null;
  return (
    <span className={problems[0]?.severity === 'error' ? 'badge danger' : 'badge warning'}>
      {problems.length}
    </span>
  );
}
