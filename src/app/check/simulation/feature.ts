import type { Feature } from '../../state/features/registry';
import { showPanel } from '../../state/workspace';
import { deferred } from '../../ui/deferred';

export const feature: Feature = {
  panels: [
    {
      id: 'simulation',
      label: 'Simulation',
      order: 10,
      Component: deferred(() => import('./SimulationPanel')),
    },
  ],
  commands: [{ id: 'simulation.pool', label: 'Simulate the open pool', run: () => showPanel('simulation') }],
  editorExtensions: [async () => (await import('./marginShares')).marginShares],
};
