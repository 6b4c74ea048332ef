import { create } from 'zustand';
import { showView } from './workspace';

export const TRANSLATE_VIEW = 'translate';

export type Filter = 'all' | 'missing' | 'review' | 'problems';

/** What the Translate view shows. */
export const useTranslate = create<{
  readonly locale?: string;
  readonly filter: Filter;
  readonly query: string;
}>(() => ({ filter: 'all', query: '' }));

export function findInTranslation(locale: string, query: string): void {
  useTranslate.setState({ locale, query, filter: 'all' });
  showView(TRANSLATE_VIEW);
}
