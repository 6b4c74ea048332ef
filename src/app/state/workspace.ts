import { create } from 'zustand';
import type { Span } from '../../markup/tree';
import { isPhrase, splitAddress } from '../../playback/address';

export const WRITE_VIEW = 'write';

/** A request for the editor to take the focus. Without a line, the cursor goes to the end. */
export interface Reveal {
  readonly lineId?: string;
  /** Offsets into that line's text, to be selected. */
  readonly span?: Span;
  /** On a page: the pool to go to, which may be that of a thing in the room. */
  readonly address?: string;
  /** The page scrolls there, and the focus stays where it is. */
  readonly isQuiet?: boolean;
}

/** One pool in the editor, the page of its owner, a room's own script alone, or the list of names to add. */
export type Shown = 'pool' | 'page' | 'script' | 'names';

/** The parts of the Write view. A phone has room for one at a time. */
export type Pane = 'outline' | 'lines' | 'stage';

export interface Workspace {
  readonly view: string;
  readonly pane: Pane;
  /** The panel under the stage. */
  readonly panel: string;
  /** The pool in the editor. It need not exist yet. */
  readonly address: string | undefined;
  /** What the writer asked to see of it. `useShown` says what is seen. */
  readonly shown: Shown | undefined;
  /** The editor clears this once it has done it. */
  readonly reveal: Reveal | undefined;
}

export const useWorkspace = create<Workspace>(() => ({
  view: WRITE_VIEW,
  pane: 'lines',
  panel: 'transcript',
  address: undefined,
  shown: undefined,
  reveal: undefined,
}));

/**
 * Shows a pool: in the editor, or on a page if it stands in a script or the writer is working on pages.
 * With `reveal`, even an empty one, it also takes the focus.
 */
export function openPool(address: string, reveal?: Reveal): void {
  const { address: open = '', shown } = useWorkspace.getState();
  const isOnPages = shown === 'page' || shown === 'script';
  if (isOnPages && !isPhrase(address) && (reveal?.lineId !== undefined || isOnPageOf(open, address)))
    openOnPage(address, reveal);
  else useWorkspace.setState({ view: WRITE_VIEW, address, shown: undefined, reveal });
}

function isOnPageOf(open: string, address: string): boolean {
  return `${splitAddress(address).owner}/`.startsWith(`${splitAddress(open).owner}/`);
}

/** Goes to a pool on the open page if it is there, and otherwise on its owner's. */
export function openOnPage(address: string, reveal: Reveal = { isQuiet: true }): void {
  const { address: open = '', shown } = useWorkspace.getState();
  const stays = shown === 'page' && isOnPageOf(open, address);
  useWorkspace.setState({
    view: WRITE_VIEW,
    address: stays ? open : address,
    shown: 'page',
    reveal: { ...reveal, address },
  });
}

export function openEditor(address: string, reveal?: Reveal): void {
  useWorkspace.setState({ view: WRITE_VIEW, address, shown: 'pool', reveal });
}

export function showView(view: string): void {
  useWorkspace.setState({ view });
}

export function showPanel(panel: string): void {
  useWorkspace.setState({ view: WRITE_VIEW, pane: 'stage', panel });
}

export function showPane(pane: Pane): void {
  useWorkspace.setState({ pane });
}
