import type { Feature } from '../../state/features/registry';
import { TRANSLATE_VIEW } from '../../state/translateView';
import { showView } from '../../state/workspace';
import { deferred } from '../../ui/deferred';

export const feature: Feature = {
  views: [
    {
      id: TRANSLATE_VIEW,
      label: 'Translate',
      order: 20,
      Component: deferred(() => import('./TranslateView')),
    },
  ],
  commands: [
    { id: 'translate.show', label: 'Go to the Translate view', run: () => showView(TRANSLATE_VIEW) },
    {
      id: 'translate.add',
      label: 'Add a language…',
      async run() {
        showView(TRANSLATE_VIEW);
        await (await import('./languageActions')).askForLanguage();
      },
    },
  ],
};
