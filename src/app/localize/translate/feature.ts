import type { Feature } from '../../state/features/registry';
import { showView } from '../../state/workspace';
import { deferred } from '../../ui/deferred';

const VIEW = 'translate';

export const feature: Feature = {
  views: [{ id: VIEW, label: 'Translate', order: 20, Component: deferred(() => import('./TranslateView')) }],
  commands: [
    { id: 'translate.show', label: 'Go to the Translate view', run: () => showView(VIEW) },
    {
      id: 'translate.add',
      label: 'Add a language…',
      async run() {
        showView(VIEW);
        await (await import('./languageActions')).askForLanguage();
      },
    },
  ],
};
