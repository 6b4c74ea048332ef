import { create } from 'zustand';
import type { Span } from '../../../markup/tree';
import type { Reference } from '../../../markup/walk';

export interface SelectedText extends Span {
  readonly lineId: string;
}

/** Where the writer is in the editor, for the controls around it. */
export interface Cursor {
  readonly selected: readonly SelectedText[];
  /** The name under the cursor. */
  readonly reference: Reference | undefined;
  /** Types at the cursor. Undefined until the editor has loaded. */
  readonly type: ((text: string) => void) | undefined;
}

export const useCursor = create<Cursor>(() => ({ selected: [], reference: undefined, type: undefined }));
