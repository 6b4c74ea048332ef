import { useEffect, useMemo, useState } from 'react';
import type { Cast } from '../../../markup/cast';
import { type Word, wordsOf } from '../../../project/spelling/words';
import { useProject } from '../../state/projectStore';
import { misspelt, PAUSE_MILLISECONDS, spellingIn } from './spellingStore';

const NONE: ReadonlySet<string> = new Set();

/** The words of one line, or of its translation into `locale`, that the dictionary lacks, found soon after it stops changing. */
export function useMisspellings(text: string, cast: Cast | undefined, locale = ''): readonly Word[] {
  const useSpelling = spellingIn(locale).use;
  const speller = useSpelling((state) => state.speller);
  const wordList = useProject((project) => project.words);
  const [wrong, setWrong] = useState(NONE);
  // The word list changes the verdicts
  useEffect(() => {
    let isWanted = true;
    const check = async (): Promise<void> => {
      const words = wordsOf(text, cast).map(({ word }) => word);
      const found = speller ? await misspelt(speller, words) : NONE;
      if (isWanted) setWrong(found.size > 0 ? found : NONE);
    };
    // A checker that fails says so in the Spelling dialog, and never gets in the way of writing.
    const fail = ({ message }: Error): void => useSpelling.setState({ speller: undefined, failure: message });
    const timer = setTimeout(() => check().catch(fail), PAUSE_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [text, cast, speller, wordList, useSpelling]);
  return useMemo(
    () => (wrong === NONE ? [] : wordsOf(text, cast).filter(({ word }) => wrong.has(word))),
    [text, cast, wrong],
  );
}
