import { Copy, Save } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../state/features/commands';
import type { Feature } from '../../state/features/registry';
import { useStage } from '../../state/stageStore';
import { showPanel } from '../../state/workspace';
import { IconButton } from '../../ui/Button';
import { deferred } from '../../ui/deferred';

const hasRun = (): boolean => useStage.getState().entries.length > 0;

function RunTools(): ReactNode {
  const disabled = !useStage(hasRun);
  return (
    <>
      <IconButton
        small
        icon={Copy}
        label="Copy as text"
        disabled={disabled}
        onClick={() => runCommand('playtests.copy')}
      />
      <IconButton
        small
        icon={Save}
        label="Save as a playtest"
        disabled={disabled}
        onClick={() => runCommand('playtests.save')}
      />
    </>
  );
}

export const feature: Feature = {
  panels: [
    { id: 'playtests', label: 'Playtests', order: 40, Component: deferred(() => import('./PlaytestsPanel')) },
  ],
  slots: [{ slot: 'transcriptTools', order: 10, Component: RunTools }],
  commands: [
    { id: 'playtests.show', label: 'Show the playtests', run: () => showPanel('playtests') },
    {
      id: 'playtests.save',
      label: 'Save this run as a playtest',
      when: hasRun,
      run: async () => (await import('./stageRun')).saveRun(),
    },
    {
      id: 'playtests.copy',
      label: 'Copy the transcript as text',
      when: hasRun,
      run: async () => (await import('./stageRun')).copyRun(),
    },
  ],
};
