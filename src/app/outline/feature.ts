import type { Feature } from '../shell/feature';
import { focusInWriteView } from '../write/focusInWriteView';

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
