import { COVERAGE_VIEW, showCoverage } from '../../state/coverageStore';
import type { Feature } from '../../state/features/registry';
import { useWorkspace, WRITE_VIEW } from '../../state/workspace';
import { deferred } from '../../ui/deferred';

const steps = (): Promise<typeof import('./steps')> => import('./steps');

export const feature: Feature = {
  views: [
    {
      id: COVERAGE_VIEW,
      label: 'Coverage',
      order: 10,
      Component: deferred(() => import('./CoverageView'), 'early'),
    },
  ],
  commands: [
    { id: 'coverage.verbs', label: 'Show coverage: objects and verbs', run: () => showCoverage('verbs') },
    { id: 'coverage.items', label: 'Show coverage: items used on objects', run: () => showCoverage('items') },
    {
      id: 'coverage.heard',
      label: 'Show the lines that players hear most',
      run: () => showCoverage('heard'),
    },
    { id: 'coverage.counts', label: 'Show word and line counts', run: () => showCoverage('counts') },
    {
      id: 'coverage.next',
      label: 'Go to the next unwritten pool',
      shortcuts: ['F4', 'Alt+N'],
      run: async () => (await steps()).writeNextUnwritten(),
    },
    {
      id: 'coverage.skip',
      label: 'Mark as needing nothing, and go to the next unwritten pool',
      shortcuts: ['Shift+F4', 'Alt+Shift+N'],
      when: () =>
        useWorkspace.getState().view === WRITE_VIEW && useWorkspace.getState().address !== undefined,
      run: async () => (await steps()).skipOpenPool(),
    },
  ],
};
