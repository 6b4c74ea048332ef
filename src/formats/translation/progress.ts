import { type Cast, NO_CAST } from '../../markup/cast';
import type { Work } from '../../playback/work';
import { needsReview, needsTranslating } from '../../project/languages/translations';
import type { Pool } from '../../project/project';
import { Table } from '../../project/table';

/** How far the lines of some pools are translated. */
export interface TranslationProgress {
  readonly pools: Table<Pool>;
  /** It tells a speaker's name from words to translate. */
  readonly cast: Cast;
  readonly lines: number;
  /** By locale. A line that needs review is not done. */
  readonly languages: ReadonlyMap<string, { readonly done: number; readonly toReview: number }>;
}

export const NO_PROGRESS: TranslationProgress = {
  pools: Table.of(),
  cast: NO_CAST,
  lines: 0,
  languages: new Map(),
};

/** Counts again only the pools that differ from those counted `last`. */
export function* measureProgress(
  pools: Table<Pool>,
  last = NO_PROGRESS,
  cast = NO_CAST,
): Work<TranslationProgress, void> {
  const earlier = last.cast === cast ? last : NO_PROGRESS;
  let { lines } = earlier;
  const languages = new Map([...earlier.languages].map(([locale, counts]) => [locale, { ...counts }]));

  function count(pool: Pool | undefined, step: 1 | -1): void {
    for (const line of pool?.lines ?? []) {
      const { text, translations = [] } = line;
      if (!needsTranslating(line, cast)) continue;
      lines += step;
      for (const translation of translations) {
        if (translation.text.trim() === '') continue;
        const counts = languages.get(translation.locale) ?? { done: 0, toReview: 0 };
        languages.set(translation.locale, counts);
        counts[needsReview(translation, text) ? 'toReview' : 'done'] += step;
      }
    }
  }

  for (const address of pools.changedKeys(earlier.pools)) {
    count(earlier.pools.get(address), -1);
    yield count(pools.get(address), 1);
  }
  return { pools, cast, lines, languages };
}
