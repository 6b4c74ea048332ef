import { checkFileSize } from '../../../formats/limits';
import { readDictionaries } from '../../../formats/spelling/dictionaryPackage';
import { languageName } from '../../../project/languages/languages';
import { bestDictionary, languageOfDictionary } from '../../../project/spelling/chooseDictionary';
import { currentProject } from '../../state/projectStore';
import { notify } from '../../ui/toasts';
import { keepDictionary } from './dictionaries';
import { restartSpelling, spellingIn } from './spellingStore';

/** Keeps the dictionaries of some files in the browser, and gives their names. */
async function keepAll(files: readonly File[]): Promise<string[]> {
  for (const { size, name } of files) checkFileSize(size, name);
  const read = files.map(async (file) => ({
    name: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  }));
  const found = readDictionaries(await Promise.all(read));
  for (const [name, text] of found) await keepDictionary(name, text);
  return [...found.keys()];
}

/** A dictionary that was picked for one language checks that one, whatever it is called. */
export async function loadDictionary(files: readonly File[], locale: string): Promise<void> {
  const names = await keepAll(files);
  const checker = spellingIn(locale);
  await checker.choose(bestDictionary(checker.use.getState().language, names) ?? (names[0] as string));
  await restartSpelling();
}

/** One that was dropped checks whichever of the project's languages it is for. */
export async function takeDroppedDictionary(files: readonly File[]): Promise<void> {
  const names = await keepAll(files);
  const own = spellingIn('').use.getState().language;
  const uses = ['', ...currentProject().locales].flatMap((locale) => {
    const name = bestDictionary(locale || own, names);
    return name === undefined ? [] : [{ locale, name }];
  });
  await Promise.all(uses.map(({ locale, name }) => spellingIn(locale).choose(name)));
  await restartSpelling();
  const [first = ''] = names;
  const language = languageOfDictionary(first);
  const checked = uses.map(({ locale }) => languageName(locale || own)).join(' and ');
  if (checked) notify(`Spelling is now checked in ${checked}.`, { tone: 'success' });
  else
    notify(
      `The ${language ? languageName(language) : `“${first}”`} dictionary is kept. This project is in ${languageName(own)}: press F7 to change that.`,
    );
}
