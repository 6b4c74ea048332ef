import { SpellCheck } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { counted } from '../../../project/labels';
import { languageName } from '../../../project/languages/languages';
import { emptyProject } from '../../../project/project';
import { addWords } from '../../../project/spelling/ownWords';
import { type Use, vocabularyOf } from '../../../project/spelling/vocabulary';
import { useProject } from '../../state/projectStore';
import { findInTranslation } from '../../state/translateView';
import { tryEdit } from '../../state/tryEdit';
import { openPool } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Progress } from '../../ui/Progress';
import { notifyError } from '../../ui/toasts';
import { useWork } from '../../ui/useWork';
import { VirtualList } from '../../ui/VirtualList';
import { NO_DICTIONARY } from './dictionaries';
import { misspelt, spellingIn } from './spellingStore';

const CONTEXT_LETTERS = 24;

function useUnknownWords(locale: string): { readonly unknown?: readonly Use[]; readonly progress?: number } {
  const { speller } = spellingIn(locale).use();
  const pools = useProject((project) => project.pools);
  const objects = useProject((project) => project.objects);
  const words = useProject((project) => project.words);
  const { result: uses, progress } = useWork(
    useCallback(() => vocabularyOf({ ...emptyProject(), pools, objects }, locale), [pools, objects, locale]),
  );
  const [found, setFound] = useState<{
    readonly unknown: readonly Use[];
    readonly by: unknown;
    readonly words: unknown;
  }>();
  useEffect(() => {
    if (!speller || !uses) return;
    let isCurrent = true;
    misspelt(speller, uses.keys()).then((wrong) => {
      if (isCurrent)
        setFound({ unknown: [...wrong].flatMap((word) => uses.get(word) ?? []), by: speller, words });
    }, notifyError);
    return () => {
      isCurrent = false;
    };
  }, [speller, uses, words]);
  return { unknown: speller && found?.by === speller ? found.unknown : undefined, progress };
}

export function UnknownWords({ locale }: { readonly locale: string }): ReactNode {
  const close = useCloseDialog();
  const { language, dictionary, failure } = spellingIn(locale).use();
  const isOff = dictionary === NO_DICTIONARY || failure !== undefined;
  const { unknown, progress } = useUnknownWords(locale);
  const open = ({ address, line, word, start, end }: Use): void => {
    close();
    if (locale === '') openPool(address, { lineId: line.id, span: { start, end } });
    else findInTranslation(locale, word);
  };
  return (
    <div className="fill">
      <h3>{unknown?.length ? counted(unknown.length, 'unknown word') : 'Unknown words'}</h3>
      {isOff ? (
        <EmptyState
          icon={SpellCheck}
          title="Spelling is not checked"
          text={`To check ${languageName(language)}, choose a dictionary above, or drop one here that was made for LibreOffice (.oxt) or Firefox (.xpi).`}
        />
      ) : !unknown ? (
        <div className="loading">
          <Progress label="Checking every line…" value={progress} />
        </div>
      ) : unknown.length === 0 ? (
        <EmptyState
          icon={SpellCheck}
          title="Every word is known"
          text="Cues, tags and the project’s names are left alone."
        />
      ) : (
        <VirtualList label="Unknown words" items={unknown} rowHeight={37}>
          {(use) => (
            <div className="row spelling-row">
              <button type="button" className="grow ellipsis unknown-word" onClick={() => open(use)}>
                {use.start > CONTEXT_LETTERS && '…'}
                {use.text
                  .slice(0, use.start)
                  .slice(-CONTEXT_LETTERS)
                  .replace(/^[\udc00-\udfff]/, '')}
                <mark>{use.word}</mark>
                {use.text.slice(use.end)}
              </button>
              {use.count > 1 && <span className="badge">{use.count} times</span>}
              <Button
                small
                aria-label={`Add ${use.word} to the word list`}
                onClick={() => tryEdit('Add to the word list', addWords(use.word))}
              >
                Add
              </Button>
            </div>
          )}
        </VirtualList>
      )}
    </div>
  );
}
