import type { ComponentType, ReactNode } from 'react';
import { freshSeed } from '../../../playback/session';
import type { Feature } from '../../state/features/registry';
import { focusInWriteView } from '../../state/focusInWriteView';
import { currentProject, useProject } from '../../state/projectStore';
import { act, loadRunner, playAddress, resetStage, stepBackTo, useStage } from '../../state/stageStore';
import { showPanel, showView, useWorkspace, WRITE_VIEW } from '../../state/workspace';
import { deferred, loadEarly } from '../../ui/deferred';
import { followWorkspace } from './followWorkspace';
import { speakClicks } from './speakClicks';
import { toggleStageView } from './stageView';
import { Transcript } from './Transcript';

// A tick box must answer at once, so the panel waits for the code that plays.
const VariablesPanel = deferred(async () => {
  await loadRunner();
  return import('./VariablesPanel');
});

/** One of the scene page's marks, loaded only for a game that has scripts. */
function pageMark(name: keyof typeof import('./pageMarks')): ComponentType {
  const Mark = deferred(async () => ({ default: (await import('./pageMarks'))[name] }));
  return (): ReactNode => useProject(({ scripts }) => scripts.size > 0) && <Mark />;
}

export const feature: Feature = {
  slots: [
    { slot: 'stepMarks', order: 10, Component: pageMark('BranchMark') },
    { slot: 'lineMenu', order: 10, Component: pageMark('PlayItems') },
    { slot: 'pageTools', order: 10, Component: pageMark('PlayPage') },
  ],
  panels: [
    { id: 'transcript', label: 'Transcript', order: 0, Component: Transcript },
    { id: 'variables', label: 'Variables', order: 20, Component: VariablesPanel },
  ],
  commands: [
    {
      id: 'stage.play',
      label: 'Play this pool',
      shortcuts: ['Mod+Enter'],
      when: () => useWorkspace.getState().address !== undefined,
      run: () => playAddress(useWorkspace.getState().address ?? ''),
    },
    {
      id: 'stage.start',
      label: 'Play from the game’s start',
      when: () => currentProject().game?.setup?.room !== undefined,
      run() {
        resetStage();
        act({ kind: 'start' });
      },
    },
    {
      id: 'stage.forget',
      label: 'Forget the answers that the stage remembers',
      when: () => currentProject().answers.size > 0,
      run: async () => (await import('./answers')).forgetAnswers(),
    },
    { id: 'stage.reset', label: 'Reset the stage', run: () => resetStage() },
    { id: 'stage.newSeed', label: 'Start over with other random picks', run: () => resetStage(freshSeed()) },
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
    loadEarly(loadRunner);
  },
};
