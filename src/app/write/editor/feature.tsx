import type { Reference } from '../../../markup/walk';
import { askToRename } from '../../state/askToRename';
import { runCommand } from '../../state/features/commands';
import type { Feature } from '../../state/features/registry';
import { useWorkspace, WRITE_VIEW } from '../../state/workspace';
import { deferred } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';
import { useCursor } from './cursor';
import { goToName, isOwnName } from './goToName';

const CheatSheet = deferred(() => import('./CheatSheet'));

function nameUnderCursor(): Reference | undefined {
  const { reference } = useCursor.getState();
  return reference && useWorkspace.getState().view === WRITE_VIEW && isOwnName(reference)
    ? reference
    : undefined;
}

export const feature: Feature = {
  commands: [
    {
      id: 'help.cheatSheet',
      label: 'Show the cheat sheet',
      shortcuts: ['F1', 'Mod+/'],
      run: () => showDialog(<CheatSheet />),
    },
    {
      id: 'editor.focus',
      label: 'Go to the editor',
      shortcuts: ['Alt+2'],
      when: () => useWorkspace.getState().address !== undefined,
      run: () => useWorkspace.setState({ view: WRITE_VIEW, reveal: {} }),
    },
    {
      id: 'editor.rename',
      label: 'Rename the name under the cursor',
      shortcuts: ['F2'],
      run() {
        const reference = document.activeElement?.closest('[role=tree]') ? undefined : nameUnderCursor();
        return reference ? askToRename(reference.kind, reference.name) : runCommand('object.rename');
      },
    },
    {
      id: 'editor.goTo',
      label: 'Go to the name under the cursor',
      shortcuts: ['F12'],
      when: () => nameUnderCursor() !== undefined,
      run() {
        const reference = nameUnderCursor();
        if (reference) goToName(reference);
      },
    },
  ],
};
