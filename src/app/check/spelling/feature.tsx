import type { Feature } from '../../state/features/registry';
import { showDialog } from '../../ui/dialogs';

export const feature: Feature = {
  editorExtensions: [async () => (await import('./underline')).underlineMisspellings],
  commands: [
    {
      id: 'spelling.open',
      label: 'Spelling: check every line, choose a dictionary, edit the word list',
      shortcuts: ['F7'],
      async run() {
        const { SpellingDialog } = await import('./SpellingDialog');
        await showDialog(<SpellingDialog />);
      },
    },
  ],
};
