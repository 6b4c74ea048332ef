import type { Feature } from '../../state/features/registry';
import { playAddress } from '../../state/stageStore';
import { openOnPage, useWorkspace, WRITE_VIEW } from '../../state/workspace';

export const feature: Feature = {
  commands: [
    {
      id: 'page.open',
      label: 'Show the whole page',
      when: () => useWorkspace.getState().address !== undefined,
      run: () => openOnPage(useWorkspace.getState().address ?? ''),
    },
    {
      id: 'page.play',
      label: 'Play the click that the cursor is in',
      shortcuts: ['Mod+Enter'],
      when: () => document.activeElement?.closest('.scene-page [data-click]') != null,
      run: () =>
        playAddress(document.activeElement?.closest<HTMLElement>('[data-click]')?.dataset.click ?? ''),
    },
    {
      id: 'add.names',
      label: 'Add from a list of names',
      run: () => useWorkspace.setState({ view: WRITE_VIEW, shown: 'names' }),
    },
  ],
};
