import { type ReactNode, useCallback, useState } from 'react';
import { addonFiles } from '../../../addon';
import type { Pace } from '../../../godot/open/loadGame';
import { loadScriptParser } from '../../../godot/script/loadParser';
import type { FileChange } from '../../../godot/write/changes';
import { planWrite, type WritePlan } from '../../../godot/write/planWrite';
import { counted } from '../../../project/labels';
import { projectTakes } from '../../../storage/projectTakes';
import { runCommand } from '../../state/features/commands';
import { useProjectStore } from '../../state/projectStore';
import { Checkbox } from '../../ui/fields';
import { Notice } from '../../ui/Notice';
import { notify, notifyError } from '../../ui/toasts';
import { useWork } from '../../ui/useWork';
import { CameIn } from './CameIn';
import { ChangesDialog } from './ChangesDialog';
import { ConflictsDialog } from './ConflictsDialog';
import { afterWriting, downloadChanges, gameIn, type Start } from './deliver';
import type { GameSource } from './gameFolder';
import { FoldedList } from './ReportView';
import { projectToMerge, writerName } from './readIntoProject';
import { UnheardList } from './UnheardList';
import { WritePreview } from './WritePreview';

export function WriteDialog({ source }: { readonly source: GameSource }): ReactNode {
  const [options, setOptions] = useState({ installs: false, characterMethods: false });
  const planned = useCallback(
    async (pace: Pace): Promise<WritePlan & { readonly start: Start }> => {
      const [start, project] = [useProjectStore.getState(), projectToMerge()];
      const plan = await planWrite(await gameIn(source), project, await loadScriptParser(), {
        ...pace,
        files: addonFiles(),
        writer: writerName(),
        audio: projectTakes(start.id),
        installs: options.installs ? 'always' : 'ifNeeded',
        characterMethods: options.characterMethods,
      });
      return { ...plan, start };
    },
    [source, options],
  );
  const work = useWork(planned);
  const plan = work.result;
  const write = async (changes: readonly FileChange[]): Promise<void> => {
    if (!source.handle) return downloadChanges(changes);
    if (plan) await afterWriting(source, plan.start, await plan.apply()).catch(notifyError);
    notify(`Wrote ${counted(changes.length, 'file')} to ${source.folder.name}.`, {
      tone: 'success',
      action: { label: 'Revert…', run: () => runCommand('game.revert') },
    });
  };
  const retry = (): void => setOptions({ ...options });
  if (plan?.conflicts.length)
    return <ConflictsDialog source={source} conflicts={plan.conflicts} news={plan.kept} onSettled={retry} />;
  return (
    <ChangesDialog
      title={`Write to ${source.folder.name}`}
      action={source.handle ? 'Write' : 'Download'}
      work={work}
      whenEmpty={plan?.unheard.length ? 'The game has all that it can say.' : undefined}
      preview={plan && <WritePreview plan={plan} />}
      options={
        <div className="game-options">
          {(options.installs || plan?.needsAddon === false) && (
            <Checkbox
              title="These changes are heard without it. It is for programmers who want to call Lines."
              checked={options.installs}
              onChange={(event) => setOptions({ ...options, installs: event.target.checked })}
            >
              Install the addon too
            </Checkbox>
          )}
          {(options.installs || options.characterMethods || plan?.needsAddon) && (
            <Checkbox
              title="For programmers who keep arrays of lines in their scripts."
              checked={options.characterMethods}
              onChange={(event) => setOptions({ ...options, characterMethods: event.target.checked })}
            >
              Add say_random and say_next to characters
            </Checkbox>
          )}
        </div>
      }
      apply={write}
      retry={retry}
    >
      {!source.handle && (
        <Notice>
          Linepool has only a copy of this game. Unpack the download into the folder that holds project.godot,
          and then read the game again.
        </Notice>
      )}
      {!!plan?.unheard.length && <UnheardList unheard={plan.unheard} />}
      {!!plan?.warnings.length && (
        <div className="game-notes">
          <FoldedList heading="Before you write" entries={plan.warnings} isUrgent />
        </div>
      )}
      {plan && <CameIn heading="Kept from the game" news={plan.kept} />}
    </ChangesDialog>
  );
}
