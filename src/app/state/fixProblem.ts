import type { Fix, Problem } from '../../project/check';
import { applyFix } from '../../project/edits/applyFix';
import { problemsOf } from './liveChecks';
import { tryEdit } from './tryEdit';

/** A list may be a moment behind the project, and a fix holds offsets, so a stale one does nothing. */
export function fixProblem(problem: Problem, fix: Fix): void {
  const isCurrent = problemsOf(problem.address).some(
    (each) => JSON.stringify(each) === JSON.stringify(problem),
  );
  if (isCurrent) tryEdit(fix.label, applyFix(problem, fix));
}
