import { addPlaytest, freePlaytestName } from '../../../project/playtests/edits';
import { heardOf } from '../../../project/playtests/replay';
import { playtestText } from '../../../project/playtests/text';
import type { Playtest, PlaytestStep } from '../../../project/project';
import { currentProject, edit } from '../../state/projectStore';
import { resetStage, useStage } from '../../state/stageStore';
import { showPanel } from '../../state/workspace';
import { askName } from '../../ui/ask';
import { copyText } from '../../ui/files';

/** What has happened on the stage since its last reset. */
function stageRun(): Playtest {
  const { session, entries } = useStage.getState();
  const steps = entries.map((entry): PlaytestStep => {
    if (entry.kind === 'set') return { kind: 'set', variable: entry.variable, value: entry.value };
    if (entry.kind === 'hold') return { kind: 'hold', item: entry.item, held: entry.held };
    const { address, room, locale, click } = entry;
    return {
      kind: 'click',
      address,
      ...(room && { room }),
      ...(locale && { locale }),
      heard: heardOf(currentProject(), click),
    };
  });
  return { seed: session.seed, steps };
}

export function saveRun(): Promise<void> {
  return askName({
    title: 'Save as a playtest',
    action: 'Save',
    initial: freePlaytestName(currentProject()),
    hint: 'The seed, the variables that you set and every click are kept in the project.',
    submit(name) {
      edit('Save a playtest', addPlaytest(name, stageRun()));
      showPanel('playtests');
    },
  });
}

export const copyRun = (): Promise<void> =>
  copyText(playtestText(currentProject(), 'Transcript', stageRun()));

/** The stage ends up where the run did, so that the writer can step back or play on. */
export function putOnStage({ seed, steps }: Playtest): void {
  resetStage(
    seed,
    steps.filter((step) => step.kind === 'set' || step.kind === 'hold' || step.kind === 'click'),
  );
  showPanel('transcript');
}
