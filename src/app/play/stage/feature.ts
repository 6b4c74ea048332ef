import { freshSeed } from '../../../playback/session';
import type { Feature } from '../../state/features/registry';
import { focusInWriteView } from '../../state/focusInWriteView';
import { playAddress, resetStage, stepBackTo, useStage } from '../../state/stageStore';
import { showPanel, showView, useWorkspace, WRITE_VIEW } from '../../state/workspace';
import { deferred } from '../../ui/deferred';
import { followWorkspace } from './followWorkspace';
import { speakClicks } from './speakClicks';
import { toggleStageView } from './stageView';
import { Transcript } from './Transcript';

export const feature: Feature = {
  panels: [
    { id: 'transcript', label: 'Transcript', order: 0, Component: Transcript },
    { id: 'variables', label: 'Variables', order: 20, Component: deferred(() => import('./VariablesPanel')) },
  ],
  commands: [
    {
      id: 'stage.play',
      label: 'Play this pool',
      shortcuts: ['Mod+Enter'],
      when: () => useWorkspace.getState().address !== undefined,
      run: () => playAddress(useWorkspace.getState().address ?? ''),
    },
    { id: 'stage.reset', label: 'Reset the stage', run: () => resetStage() },
    { id: 'stage.newSeed', label: 'Reset the stage with a new seed', run: () => resetStage(freshSeed()) },
    {
      id: 'stage.stepBack',
      label: 'Step back in the transcript',
      when: () => useStage.getState().entries.length > 0,
      run: () => stepBackTo(useStage.getState().entries.length - 1),
    },
    {
      id: 'stage.focus',
      label: 'Go to the stage',
      shortcuts: ['Alt+3'],
      run: () => focusInWriteView('.thing.open, .room:not(:has(.open)) .thing'),
    },
    {
      id: 'stage.fill',
      label: 'Fill the window with the stage, or go back',
      shortcuts: ['Alt+F'],
      run() {
        showView(WRITE_VIEW);
        toggleStageView('fillsWindow');
      },
    },
    { id: 'stage.transcript', label: 'Show the transcript', run: () => showPanel('transcript') },
    {
      id: 'stage.variables',
      label: 'Show the variables and the inventory',
      run: () => showPanel('variables'),
    },
  ],
  start() {
    followWorkspace();
    speakClicks();
  },
};
