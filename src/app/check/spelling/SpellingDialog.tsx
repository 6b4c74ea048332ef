import { Trash2, Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../project/inputError';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field, Select } from '../../ui/fields';
import { pickFiles } from '../../ui/files';
import { Notice } from '../../ui/Notice';
import { BUILT_IN, ENGLISH, forgetDictionary, loadedDictionaries } from './dictionaries';
import { chooseDictionary, loadDictionary, useSpelling } from './spellingStore';
import { UnknownWords } from './UnknownWords';
import { WordList } from './WordList';
import './Spelling.css';

export function SpellingDialog(): ReactNode {
  const { dictionary, failure } = useSpelling();
  const [loaded, setLoaded] = useState<readonly string[]>([]);
  const [error, setError] = useState<string>();
  useEffect(() => {
    // A browser that blocks storage has no dictionaries of its own to list.
    loadedDictionaries().then(setLoaded, () => {});
  }, []);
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
    const files = await pickFiles({ accept: '.aff,.dic', multiple: true });
    if (files.length > 0) await loadDictionary(files);
  };
  const forget = async (): Promise<void> => {
    await forgetDictionary(dictionary);
    await chooseDictionary(ENGLISH);
  };
  return (
    <Dialog title="Spelling" size="large">
      <div className="row wrap">
        <Field label="Dictionary" inline>
          {(control) => (
            <Select
              {...control}
              value={dictionary}
              onChange={(event) => chooseDictionary(event.target.value)}
            >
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
        <Button icon={Upload} onClick={() => attempt(load)}>
          Load a dictionary…
        </Button>
        <span className="muted small">
          Any Hunspell dictionary, as LibreOffice uses: its .aff and .dic files.
        </span>
      </div>
      {(error ?? failure) && <Notice tone="danger">{error ?? failure}</Notice>}
      <div className="spelling-lists">
        <UnknownWords />
        <WordList />
      </div>
    </Dialog>
  );
}
