import type { Feature } from '../../state/features/registry';
import { focusInWriteView } from '../../state/focusInWriteView';

export const feature: Feature = {
  commands: [
    {
      id: 'outline.focus',
      label: 'Go to the outline',
      shortcuts: ['Alt+1'],
      run: () => focusInWriteView('.tree'),
    },
  ],
};
