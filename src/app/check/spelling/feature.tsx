import type { Drop, Feature } from '../../state/features/registry';
import { showSpelling } from './showSpelling';

async function take({ files }: Drop): Promise<boolean> {
  if (!files.some(({ name }) => /\.(oxt|xpi|aff|dic)$/i.test(name))) return false;
  await (await import('./loadDictionary')).takeDroppedDictionary(files);
  return true;
}

export const feature: Feature = {
  editorExtensions: [async () => (await import('./underline')).underlineMisspellings],
  commands: [
    {
      id: 'spelling.open',
      label: 'Spelling and language: check every line, choose a dictionary, edit the word list',
      shortcuts: ['F7'],
      run: () => showSpelling(),
    },
  ],
  drops: [{ order: 15, take }],
};
