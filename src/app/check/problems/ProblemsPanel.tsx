import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { LeftOutNote } from '../../state/LeftOutNote';
import { useProblems } from '../../state/problemsStore';
import { EmptyState } from '../../ui/EmptyState';
import { Progress } from '../../ui/Progress';
import { VirtualList } from '../../ui/VirtualList';
import { ProblemRow } from './ProblemRow';

export default function ProblemsPanel(): ReactNode {
  return (
    <div className="fill">
      <Problems />
      <LeftOutNote bar />
    </div>
  );
}

function Problems(): ReactNode {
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
