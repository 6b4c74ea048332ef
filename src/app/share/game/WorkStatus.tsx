import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import type { WorkState } from '../../ui/useWork';

/** What a dialog shows until its work has a result. */
export function WorkStatus({
  work: { failure, progress },
}: {
  readonly work: WorkState<unknown>;
}): ReactNode {
  if (failure !== undefined) return <Notice tone="danger">{failure}</Notice>;
  return <Progress label="Reading the game…" value={progress} />;
}
