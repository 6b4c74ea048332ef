import { showView, WRITE_VIEW } from './workspace';

export function focusInWriteView(selector: string): void {
  showView(WRITE_VIEW);
  // A hidden element cannot take the focus.
  requestAnimationFrame(() => document.querySelector<HTMLElement>(selector)?.focus());
}
