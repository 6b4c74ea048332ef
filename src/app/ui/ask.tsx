import type { Confirmation } from './ConfirmDialog';
import { deferred } from './deferred';
import { showDialog } from './dialogs';
import type { NameQuestion } from './NameDialog';

export const NameDialog = deferred(() => import('./NameDialog'), 'early');
const ConfirmDialog = deferred(() => import('./ConfirmDialog'));

export const askName = (question: NameQuestion): Promise<void> => showDialog(<NameDialog {...question} />);

/** For what undo cannot take back. */
export async function askToConfirm(question: Confirmation): Promise<boolean> {
  let agreed = false;
  await showDialog(
    <ConfirmDialog
      {...question}
      agree={() => {
        agreed = true;
      }}
    />,
  );
  return agreed;
}
