import { create } from 'zustand';
import type { Filing, StorageFault } from '../../../storage/database';
import type { FileState } from '../../../storage/fileSync';

/** Where the open project's work is. */
export interface Saving {
  /** All of it is in the browser's database. */
  readonly saved: boolean;
  readonly filing: Filing;
  readonly fault?: StorageFault;
  /** The browser's storage was emptied under it. */
  readonly cleared?: boolean;
  /** Its linked file. `null` when it has none, and absent until that is known. */
  readonly file?: { readonly name: string; readonly state: FileState } | null;
  /** What was mended on reading it, until the writer has seen that. */
  readonly repairs?: readonly string[];
}

export const useSaving = create<Saving>(() => ({ saved: false, filing: 'untouched' }));

/** What the writer is waiting for. */
export const useBusy = create<{ readonly label?: string }>(() => ({}));

const BUSY_DELAY = 400;

export async function whileBusy<Result>(label: string, work: Promise<Result>): Promise<Result> {
  const timer = setTimeout(() => useBusy.setState({ label }), BUSY_DELAY);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    useBusy.setState({ label: undefined });
  }
}
