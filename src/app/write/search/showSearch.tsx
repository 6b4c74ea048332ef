import { showDialog } from '../../ui/dialogs';
import { notifyError } from '../../ui/toasts';

/** With no text, it opens on the last search. */
export function showSearch(text?: string): void {
  import('./SearchDialog').then(({ SearchDialog }) => showDialog(<SearchDialog text={text} />), notifyError);
}
