import type { Feature } from '../../state/features/registry';
import { showPanel } from '../../state/workspace';
import { deferred } from '../../ui/deferred';
import { notifyError } from '../../ui/toasts';
import { ProblemCount } from './ProblemCount';

/** The first screen and the editor come first. */
const START_MILLISECONDS = 1000;

const ProblemsPanel = deferred(() => import('./ProblemsPanel'));
const startChecking = async (): Promise<void> => (await import('../../state/liveChecks')).keepChecking();

export const feature: Feature = {
  panels: [{ id: 'problems', label: 'Problems', order: 30, Component: ProblemsPanel, Badge: ProblemCount }],
  commands: [{ id: 'problems.show', label: 'Show the problems', run: () => showPanel('problems') }],
  start: () => void setTimeout(() => startChecking().catch(notifyError), START_MILLISECONDS),
};
