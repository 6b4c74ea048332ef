import type { Feature } from '../../state/features/registry';
import { redo, undo, useProjectStore } from '../../state/projectStore';
import { showView, WRITE_VIEW } from '../../state/workspace';
import { toggleTheme } from '../../ui/theme';
import { WriteView } from './WriteView';

export const feature: Feature = {
  views: [{ id: WRITE_VIEW, label: 'Write', order: 0, Component: WriteView }],
  commands: [
    {
      id: 'edit.undo',
      label: 'Undo',
      shortcuts: ['Mod+Z'],
      notInFields: true,
      when: () => useProjectStore.getState().past.length > 0,
      run: undo,
    },
    {
      id: 'edit.redo',
      label: 'Redo',
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      notInFields: true,
      when: () => useProjectStore.getState().future.length > 0,
      run: redo,
    },
    { id: 'view.write', label: 'Go to the Write view', run: () => showView(WRITE_VIEW) },
    { id: 'view.theme', label: 'Switch between light and dark', run: toggleTheme },
  ],
};
