import { type ReactNode, useCallback, useState } from 'react';
import { gameFiles } from '../../../addon';
import type { Pace } from '../../../godot/open/loadGame';
import { loadScriptParser } from '../../../godot/script/loadParser';
import { applyChanges } from '../../../godot/write/applyChanges';
import type { FileChange } from '../../../godot/write/changes';
import { planWrite, type WritePlan } from '../../../godot/write/planWrite';
import { HEARING_REASONS, isAdoptable } from '../../../project/hearing';
import { addressLabel, counted } from '../../../project/labels';
import { projectTakes } from '../../../storage/projectTakes';
import { runCommand } from '../../state/features/commands';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { Checkbox } from '../../ui/fields';
import { Notice } from '../../ui/Notice';
import { notify, notifyError } from '../../ui/toasts';
import { useWork } from '../../ui/useWork';
import { ChangesDialog } from './ChangesDialog';
import { afterWriting, downloadChanges, gameIn } from './deliver';
import type { GameSource } from './gameFolder';
import { FoldedList } from './ReportView';

interface Props {
  readonly source: GameSource;
  /** The pool that the writer asked to adopt. */
  readonly adopting?: string;
}

function PlanNotes({ plan: { unheard, warnings } }: { readonly plan: WritePlan }): ReactNode {
  const project = currentProject();
  const entries = [...unheard].map(
    ([address, hearing]) => `${addressLabel(project, address)}: ${HEARING_REASONS[hearing]}`,
  );
  return (
    <div className="game-notes">
      {warnings.length > 0 && <FoldedList heading="Before you write" entries={warnings} isUrgent />}
      {entries.length > 0 && (
        <FoldedList heading="Pools that will not be heard yet" entries={entries} isUrgent={false} />
      )}
    </div>
  );
}

export function WriteDialog({ source, adopting }: Props): ReactNode {
  const [options, setOptions] = useState({ adoptAll: false, characterMethods: false });
  const planned = useCallback(
    async (pace: Pace): Promise<WritePlan> => {
      const project = currentProject();
      return planWrite(await gameIn(source), project, await loadScriptParser(), {
        ...pace,
        files: gameFiles(project),
        audio: projectTakes(useProjectStore.getState().id),
        adopt: options.adoptAll || (adopting === undefined ? [] : [adopting]),
        characterMethods: options.characterMethods,
      });
    },
    [source, adopting, options],
  );
  const work = useWork(planned);
  const plan = work.result;
  const adoptable = plan && plan.adopted.length + [...plan.unheard.values()].filter(isAdoptable).length;
  const write = async (changes: readonly FileChange[]): Promise<void> => {
    if (!source.handle) return downloadChanges(changes);
    await applyChanges(await gameIn(source), changes);
    await afterWriting(source, changes).catch(notifyError);
    notify(`Wrote ${counted(changes.length, 'file')} to ${source.folder.name}.`, {
      tone: 'success',
      action: { label: 'Revert…', run: () => runCommand('game.revert') },
    });
  };
  return (
    <ChangesDialog
      title={`Write to ${source.folder.name}`}
      action={source.handle ? 'Write' : 'Download'}
      work={work}
      apply={write}
      retry={() => setOptions({ ...options })}
    >
      {!source.handle && (
        <Notice>
          Linepool has only a copy of this game. Unpack the download into the folder that holds project.godot,
          and then read the game again.
        </Notice>
      )}
      <div className="game-options">
        <div>
          <Checkbox
            checked={options.adoptAll}
            onChange={(event) => setOptions({ ...options, adoptAll: event.target.checked })}
          >
            Adopt every pool {adoptable !== undefined && <span className="badge">{adoptable}</span>}
          </Checkbox>
          <p className="muted small">
            Scripts that say their own copy of a pool play the pool instead.
            {adopting !== undefined &&
              ` Otherwise only ${addressLabel(currentProject(), adopting)} is adopted.`}
          </p>
        </div>
        <div>
          <Checkbox
            checked={options.characterMethods}
            onChange={(event) => setOptions({ ...options, characterMethods: event.target.checked })}
          >
            Add say_random and say_next to characters
          </Checkbox>
          <p className="muted small">For programmers who keep arrays of lines in their scripts.</p>
        </div>
      </div>
      {plan && <PlanNotes plan={plan} />}
    </ChangesDialog>
  );
}
