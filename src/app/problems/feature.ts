import type { Feature } from '../shell/feature';
import { showPanel } from '../store/workspace';
import { keepChecking } from './liveChecks';
import { ProblemCount, ProblemsPanel } from './ProblemsPanel';

export const feature: Feature = {
  panels: [{ id: 'problems', label: 'Problems', order: 30, Component: ProblemsPanel, Badge: ProblemCount }],
  commands: [{ id: 'problems.show', label: 'Show the problems', run: () => showPanel('problems') }],
  start: keepChecking,
};
