import { saidIn } from '../../../playback/script/steps';
import { verbState } from '../../../project/verbs/verbState';
import { currentProject } from '../../state/projectStore';
import { type Entry, useStage } from '../../state/stageStore';

/** What to tell the writer of a click that says nothing. It is empty for any other entry. */
export function silenceOf({ step, turn }: Entry): string {
  if (step.kind !== 'click' || turn.waiting || saidIn(turn.happenings).length > 0) return '';
  const project = currentProject();
  if (useStage.getState().playthrough?.followsScripts || verbState(project, step.address) !== 'script')
    return 'Nothing is said.';
  return project.scripts.size > 0
    ? 'The game’s script answers this, and this run plays only pools. Reset the stage to hear it.'
    : 'The game’s script answers this. Read the game again to hear it here.';
}
