import { showDialog } from '../../ui/dialogs';
import { notifyError } from '../../ui/toasts';

export const loadSearch = (): Promise<typeof import('./SearchDialog')> => import('./SearchDialog');

/** With no text, it opens on the last search. */
export function showSearch(text?: string): void {
  loadSearch().then(({ SearchDialog }) => showDialog(<SearchDialog text={text} />), notifyError);
}
