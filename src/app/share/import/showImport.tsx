import { create } from 'zustand';
import { deferred } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';

const ImportDialog = deferred(() => import('./ImportDialog'));

/** A file, or pasted text. */
export const useImportSource = create<{ readonly source?: File | string }>(() => ({}));

let open: Promise<void> | undefined;

/** A file that is dropped while the dialog is open goes into that dialog. Resolves on closing. */
export function showImport(source?: File): Promise<void> {
  useImportSource.setState({ source });
  open ??= showDialog(<ImportDialog />).then(() => {
    open = undefined;
    useImportSource.setState({ source: undefined });
  });
  return open;
}
