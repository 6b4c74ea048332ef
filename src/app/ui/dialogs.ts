import { createContext, type ReactNode, useContext } from 'react';
import { create } from 'zustand';

export interface OpenDialog {
  readonly key: number;
  readonly content: ReactNode;
  close(): void;
}

export const useDialogs = create<{ readonly open: readonly OpenDialog[] }>(() => ({ open: [] }));

export const CloseContext = createContext<() => void>(() => {});

/** Closes the dialog that the component is in. */
export const useCloseDialog = (): (() => void) => useContext(CloseContext);

export const hasDialog = (): boolean => useDialogs.getState().open.length > 0;

let nextKey = 0;

/** Shows a component that renders a `Dialog`, over any that is open. It may be `deferred`. Resolves on closing. */
export function showDialog(content: ReactNode): Promise<void> {
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const dialog: OpenDialog = {
      key: nextKey++,
      content,
      close() {
        useDialogs.setState(({ open }) => ({ open: open.filter((each) => each !== dialog) }));
        // The dialog itself gives the focus back only to HTML, and the stage is SVG.
        if (opener instanceof SVGElement)
          requestAnimationFrame(() => document.activeElement === document.body && opener.focus());
        resolve();
      },
    };
    useDialogs.setState(({ open }) => ({ open: [...open, dialog] }));
  });
}
