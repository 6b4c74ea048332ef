import { addPlaytest, freePlaytestName } from '../../../project/playtests/edits';
import { keptStep } from '../../../project/playtests/replay';
import { playtestText } from '../../../project/playtests/text';
import type { Playtest } from '../../../project/project';
import { currentProject, edit } from '../../state/projectStore';
import { resetStage, useStage } from '../../state/stageStore';
import { showPanel } from '../../state/workspace';
import { askName } from '../../ui/ask';
import { copyText } from '../../ui/files';

/** What has happened on the stage since its last reset. */
function stageRun(): Playtest {
  const { session, entries, playthrough } = useStage.getState();
  return {
    seed: session.seed,
    ...(playthrough?.followsScripts && { scripts: true }),
    steps: entries.map(({ step, turn }) => keptStep(currentProject(), step, turn)),
  };
}

export function saveRun(): Promise<void> {
  return askName({
    title: 'Save as a playtest',
    action: 'Save',
    initial: freePlaytestName(currentProject()),
    hint: 'Every click and choice is kept in the project, with the variables that you set and the random picks.',
    submit(name) {
      edit('Save a playtest', addPlaytest(name, stageRun()));
      showPanel('playtests');
    },
  });
}

export const copyRun = (): Promise<void> =>
  copyText(playtestText(currentProject(), 'Transcript', stageRun()));

/** The stage ends up where the run did, so that the writer can step back or play on. */
export function putOnStage({ seed, steps, scripts = false }: Playtest): void {
  resetStage(seed, steps, scripts);
  showPanel('transcript');
}
