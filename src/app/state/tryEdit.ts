import type { Edit } from '../../project/project';
import { notifyError } from '../ui/toasts';
import { edit } from './projectStore';

/** Like `edit`, for controls that have no place of their own to show a refusal. */
export function tryEdit(label: string, change: Edit, run?: string): boolean {
  try {
    edit(label, change, run);
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}
