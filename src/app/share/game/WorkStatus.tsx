import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import type { Work } from './useWork';

/** What a dialog shows until its work has a result. */
export function WorkStatus({ work: { failure, share } }: { readonly work: Work<unknown> }): ReactNode {
  if (failure !== undefined) return <Notice tone="danger">{failure}</Notice>;
  return <Progress label="Reading the game…" value={share} />;
}
