import { createContext, type ElementType } from 'react';

/** How a menu came to be open. */
export interface Opening {
  /** The menu hangs from it, and gives it the focus back. */
  readonly opener: HTMLElement;
  /** Where the menu opens instead, after a right click. */
  readonly point?: { readonly x: number; readonly y: number };
  readonly byKeyboard?: boolean;
}

/** The popup hands its items their element, so that listing items loads none of its code. */
export const ItemElement = createContext<ElementType>('div');
