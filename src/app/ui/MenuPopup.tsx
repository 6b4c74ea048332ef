import { Menu as Base } from '@base-ui/react/menu';
import {
  type FocusEvent as ReactFocusEvent,
  type KeyboardEvent as ReactKeyboardEvent,
  type ReactNode,
  useMemo,
  useRef,
} from 'react';
import { ItemElement, type Opening } from './menuParts';
import './Menu.css';

interface Props extends Opening {
  readonly align?: 'start' | 'end';
  readonly children: ReactNode;
  onClose(): void;
}

/** Tab goes back to the menu's button, so a menu needs none of the hidden tab stops that screen readers trip on. */
function closeOnTab(event: ReactKeyboardEvent): void {
  if (event.key !== 'Tab') return;
  event.preventDefault();
  event.stopPropagation();
  event.currentTarget.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
}

export default function MenuPopup({
  opener,
  point,
  byKeyboard,
  align = 'start',
  children,
  onClose,
}: Props): ReactNode {
  const popup = useRef<HTMLDivElement>(null);
  const anchor = useMemo(
    () => (point ? { getBoundingClientRect: () => DOMRect.fromRect(point) } : opener),
    [opener, point],
  );
  const onOpenChange = (open: boolean, { reason, event }: Base.Root.ChangeEventDetails): void => {
    const other = event instanceof FocusEvent ? event.relatedTarget : event.target;
    // The button's own click closes its menu.
    const isOnButton = !point && reason !== 'escape-key' && other instanceof Node && opener.contains(other);
    if (open || isOnButton) return;
    if (popup.current?.contains(document.activeElement) && reason !== 'outside-press')
      opener.focus({ preventScroll: true });
    onClose();
  };
  const onFocus = ({ target, currentTarget, relatedTarget }: ReactFocusEvent<HTMLElement>): void => {
    if (byKeyboard && target === currentTarget && !currentTarget.contains(relatedTarget))
      currentTarget.querySelector<HTMLElement>('[role=menuitem]:not([aria-disabled=true])')?.focus();
  };
  return (
    <Base.Root open modal={false} onOpenChange={onOpenChange}>
      <Base.Portal container={document.getElementById('popups')}>
        <Base.Positioner className="menu-place" anchor={anchor} sideOffset={4} align={align}>
          <Base.Popup
            ref={popup}
            className="menu"
            aria-label={opener.getAttribute('aria-label') ?? opener.textContent ?? undefined}
            finalFocus={false}
            onFocus={onFocus}
            onKeyDownCapture={closeOnTab}
          >
            <ItemElement value={Base.Item}>{children}</ItemElement>
          </Base.Popup>
        </Base.Positioner>
      </Base.Portal>
    </Base.Root>
  );
}
