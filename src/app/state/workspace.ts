import { create } from 'zustand';
import type { Span } from '../../markup/tree';

export const WRITE_VIEW = 'write';

/** A request for the editor to take the focus. Without a line, the cursor goes to the end. */
export interface Reveal {
  readonly lineId?: string;
  /** Offsets into that line's text, to be selected. */
  readonly span?: Span;
}

export interface Workspace {
  readonly view: string;
  /** The panel under the stage. */
  readonly panel: string;
  /** The pool in the editor. It need not exist yet. */
  readonly address: string | undefined;
  /** The editor clears this once it has done it. */
  readonly reveal: Reveal | undefined;
}

export const useWorkspace = create<Workspace>(() => ({
  view: WRITE_VIEW,
  panel: 'transcript',
  address: undefined,
  reveal: undefined,
}));

/** Shows a pool in the editor. With `reveal`, even an empty one, the editor also takes the focus. */
export function openPool(address: string, reveal?: Reveal): void {
  useWorkspace.setState({ view: WRITE_VIEW, address, reveal });
}

export function showView(view: string): void {
  useWorkspace.setState({ view });
}

export function showPanel(panel: string): void {
  useWorkspace.setState({ view: WRITE_VIEW, panel });
}
