import { Trash2, Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../project/inputError';
import { COMMON_LOCALES, languageName } from '../../../project/languages/languages';
import { setLanguage } from '../../../project/languages/translations';
import { LeftOutNote } from '../../state/LeftOutNote';
import { edit, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { askName } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field, Select } from '../../ui/fields';
import { pickFiles } from '../../ui/files';
import { Notice } from '../../ui/Notice';
import { BUILT_IN, forgetDictionary, loadedDictionaries, NO_DICTIONARY } from './dictionaries';
import { loadDictionary } from './loadDictionary';
import { restartSpelling, spellingIn, useSpelling } from './spellingStore';
import { UnknownWords } from './UnknownWords';
import { WordList } from './WordList';
import './Spelling.css';

const ANOTHER = 'another';

function SourceLanguage(): ReactNode {
  const language = useSpelling((state) => state.language);
  const locales = [...new Set([language, ...COMMON_LOCALES])].sort((one, other) =>
    languageName(one).localeCompare(languageName(other)),
  );
  const choose = (code: string): unknown =>
    code === ANOTHER
      ? askName({
          title: 'Another language',
          action: 'Choose',
          label: 'Language',
          hint: 'The short name that Godot knows it by, such as gl or en_GB.',
          submit: (typed) => edit('Change the language', setLanguage(typed)),
        })
      : tryEdit('Change the language', setLanguage(code));
  return (
    <Field label="Written in" inline>
      {(control) => (
        <Select {...control} value={language} onChange={(event) => choose(event.target.value)}>
          {locales.map((locale) => (
            <option key={locale} value={locale}>
              {languageName(locale)}
            </option>
          ))}
          <option value={ANOTHER}>Another…</option>
        </Select>
      )}
    </Field>
  );
}

/** `locale` is the translation to begin with. */
export function SpellingDialog({ locale: first = '' }: { readonly locale?: string }): ReactNode {
  const locales = useProject((project) => project.locales);
  const [locale, setLocale] = useState(first);
  const checker = spellingIn(locale);
  const { dictionary = NO_DICTIONARY, failure } = checker.use();
  const [loaded, setLoaded] = useState<readonly string[]>([]);
  const [error, setError] = useState<string>();
  useEffect(() => void loadedDictionaries().then(setLoaded), [dictionary]);
  const attempt = async (change: () => Promise<void>): Promise<void> => {
    setError(undefined);
    try {
      await change();
      setLoaded(await loadedDictionaries());
    } catch (refusal) {
      setError(messageOf(refusal));
    }
  };
  const load = async (): Promise<void> => {
    const files = await pickFiles({ accept: '.oxt,.xpi,.zip,.aff,.dic', multiple: true });
    if (files.length > 0) await loadDictionary(files, locale);
  };
  const forget = async (): Promise<void> => {
    await forgetDictionary(dictionary);
    await checker.choose('');
    await restartSpelling();
  };
  return (
    <Dialog title="Spelling" size="large">
      <div className="row wrap spelling-choices">
        {locales.length > 0 && (
          <Field label="Check" inline>
            {(control) => (
              <Select {...control} value={locale} onChange={(event) => setLocale(event.target.value)}>
                <option value="">The lines as written</option>
                {locales.map((each) => (
                  <option key={each} value={each}>
                    The {languageName(each)} translation
                  </option>
                ))}
              </Select>
            )}
          </Field>
        )}
        {locale === '' && <SourceLanguage />}
        <Field label="Dictionary" inline>
          {(control) => (
            <Select {...control} value={dictionary} onChange={(event) => checker.choose(event.target.value)}>
              {[...new Set([...loaded, ...BUILT_IN.keys(), dictionary])].map((name) => (
                <option key={name} value={name}>
                  {BUILT_IN.get(name)?.label ?? name}
                </option>
              ))}
            </Select>
          )}
        </Field>
        {!BUILT_IN.has(dictionary) && (
          <IconButton
            icon={Trash2}
            label={`Remove ${dictionary} from this browser`}
            onClick={() => attempt(forget)}
          />
        )}
        <Button
          icon={Upload}
          title="A package for LibreOffice (.oxt) or Firefox (.xpi), or an .aff and a .dic file"
          onClick={() => attempt(load)}
        >
          Load a dictionary…
        </Button>
      </div>
      {(error ?? failure) && <Notice tone="danger">{error ?? failure}</Notice>}
      <div className="spelling-lists">
        <UnknownWords key={locale} locale={locale} />
        <WordList />
      </div>
      <LeftOutNote />
    </Dialog>
  );
}
