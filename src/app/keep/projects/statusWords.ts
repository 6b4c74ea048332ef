import { counted } from '../../../project/labels';
import type { StorageFault } from '../../../storage/database';
import type { Saving } from './state';

export interface Status {
  readonly kind: 'saving' | 'browser' | 'file' | 'behind' | 'unsaved';
  readonly label: string;
  readonly detail: string;
}

export const STORAGE_FAULTS: Record<StorageFault, { readonly brief: string; readonly detail: string }> = {
  full: { brief: 'storage is full', detail: 'This browser’s storage is full.' },
  blocked: { brief: 'storage is blocked', detail: 'This browser is not letting Linepool store anything.' },
  newer: {
    brief: 'Linepool was updated',
    detail:
      'A newer version of Linepool has taken over this browser’s projects. Close its tabs, and open it again.',
  },
};

/** Safari, and every browser on an iPhone or iPad, since they are all Safari inside. */
const isSafari = /AppleWebKit/.test(navigator.userAgent) && !/Chrom(e|ium)\//.test(navigator.userAgent);

/** Set where the browser does that. */
export const CLEARS_ITSELF = isSafari
  ? 'Safari deletes what a site has stored after seven days without a visit.'
  : undefined;

/** Why the linked file is not being written. */
export function fileTrouble(file: Saving['file']): string | undefined {
  if (!file) return undefined;
  const { name, state } = file;
  switch (state.kind) {
    case 'denied':
      return `Linepool needs your permission to go on saving to ${name}.`;
    case 'missing':
      return `${name} has been moved or deleted, so it is not being saved to.`;
    case 'unreadable':
      return `${name} was changed outside Linepool, and is being left as it is. ${state.message}`;
    case 'failed':
      return `${name} could not be written. ${state.message}`;
    case 'conflict':
      return `${name} was changed outside Linepool, with ${counted(state.conflicts.length, 'conflict')}. It is left as it is until you choose.`;
    default:
      return undefined;
  }
}

export function statusOf({ saved, filing, fault, file }: Saving): Status {
  if (file?.state.kind === 'saved')
    return { kind: 'file', label: 'Saved to file', detail: `Every change is saved to ${file.name}.` };
  if (fault && file?.state.kind !== 'saving') {
    const { brief, detail } = STORAGE_FAULTS[fault];
    return { kind: 'unsaved', label: `Not saved: ${brief}`, detail };
  }
  if (!saved || file === undefined || file?.state.kind === 'saving')
    return { kind: 'saving', label: 'Saving…', detail: 'Your latest changes are being saved.' };
  const trouble = fileTrouble(file);
  if (trouble) return { kind: 'behind', label: 'Saved in this browser only', detail: trouble };
  if (filing === 'filed')
    return {
      kind: 'browser',
      label: 'Saved in this browser',
      detail: 'Nothing has changed since it was last in a file.',
    };
  return {
    kind: 'browser',
    label: 'Saved in this browser only',
    detail: CLEARS_ITSELF ?? 'Clearing the browser’s data would delete it.',
  };
}
