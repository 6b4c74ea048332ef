import { isPhrase } from '../../playback/address';
import type { Work } from '../../playback/work';
import { translationOf } from '../languages/translations';
import { castOf } from '../library';
import type { Line, Project } from '../project';
import { type Word, wordsOf } from './words';

/** A word, at its first use. */
export interface Use extends Word {
  readonly address: string;
  readonly line: Line;
  /** The line's text, or its translation. */
  readonly text: string;
  count: number;
}

/** Every different word of the project's lines, or of their translations into `locale`. Its progress runs from 0 to 1. */
export function* vocabularyOf(project: Project, locale = ''): Work<Map<string, Use>, number> {
  const cast = castOf(project);
  const uses = new Map<string, Use>();
  let done = 0;
  for (const [address, { lines }] of project.pools) {
    for (const line of lines) {
      const text = locale === '' ? line.text : (translationOf(line, locale)?.text ?? '');
      for (const word of wordsOf(text, isPhrase(address) ? undefined : cast)) {
        const use = uses.get(word.word);
        if (use) use.count++;
        else uses.set(word.word, { ...word, address, line, text, count: 1 });
      }
      yield done / project.pools.size;
    }
    done++;
  }
  return uses;
}
