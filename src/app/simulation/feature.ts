import { lazy } from 'react';
import type { Feature } from '../shell/feature';
import { showPanel } from '../store/workspace';

export const feature: Feature = {
  panels: [
    { id: 'simulation', label: 'Simulation', order: 10, Component: lazy(() => import('./SimulationPanel')) },
  ],
  commands: [{ id: 'simulation.pool', label: 'Simulate the open pool', run: () => showPanel('simulation') }],
  editorExtensions: [async () => (await import('./marginShares')).marginShares],
};
