import { type ReactNode, useEffect, useState } from 'react';
import type { Problem } from '../../../project/check';
import { problemsOf } from '../../state/liveChecks';
import { useProjectStore } from '../../state/projectStore';
import { ProblemRow } from './ProblemRow';

const MAX_SHOWN = 20;
/** Half-typed markup is no mistake yet. */
const QUIET_MILLISECONDS = 500;

export default function PoolProblems({ address }: { readonly address: string }): ReactNode {
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  useEffect(() => {
    const show = (): void => setProblems(problemsOf(address));
    let timer: ReturnType<typeof setTimeout> | undefined;
    show();
    const stop = useProjectStore.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(show, document.activeElement?.closest('.monaco-editor') ? QUIET_MILLISECONDS : 0);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [address]);
  if (problems.length === 0) return null;
  return (
    <ul className="pool-problems" aria-label="Problems in this pool">
      {problems.slice(0, MAX_SHOWN).map((problem) => (
        <li key={`${problem.lineId} ${problem.locale} ${problem.span?.start} ${problem.message}`}>
          <ProblemRow problem={problem} />
        </li>
      ))}
    </ul>
  );
}
