import { Menu as Base } from '@base-ui/react/menu';
import { Check, type LucideIcon } from 'lucide-react';
import type { ReactElement, KeyboardEvent as ReactKeyboardEvent, ReactNode } from 'react';
import { shortcutLabel } from './shortcut';
import { notifyError } from './toasts';
import './Menu.css';

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactElement<Record<string, unknown>>;
  readonly align?: 'start' | 'end';
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactNode {
  return (
    <Base.Root modal={false}>
      <Base.Trigger render={trigger} />
      <MenuPopup align={align}>{children}</MenuPopup>
    </Base.Root>
  );
}

/** Tab goes back to the menu's button, so a menu needs none of the hidden tab stops that screen readers trip on. */
function closeOnTab(event: ReactKeyboardEvent): void {
  if (event.key !== 'Tab') return;
  event.preventDefault();
  event.stopPropagation();
  event.currentTarget.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
}

export function MenuPopup({ align, children }: Omit<MenuProps, 'trigger'>): ReactNode {
  return (
    <Base.Portal container={document.getElementById('popups')}>
      <Base.Positioner className="menu-place" sideOffset={4} align={align}>
        <Base.Popup className="menu" onKeyDownCapture={closeOnTab}>
          {children}
        </Base.Popup>
      </Base.Positioner>
    </Base.Portal>
  );
}

interface ItemProps {
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  readonly disabled?: boolean;
  readonly danger?: boolean;
  /** It is the current one of several. */
  readonly current?: boolean;
  readonly children: ReactNode;
  /** A failure is shown to the writer. */
  onClick(): unknown;
}

export function MenuItem({
  icon,
  shortcut,
  disabled,
  danger,
  current,
  children,
  onClick,
}: ItemProps): ReactNode {
  const Icon = current ? Check : icon;
  return (
    <Base.Item
      className={danger ? 'menu-item danger' : 'menu-item'}
      disabled={disabled}
      aria-current={current || undefined}
      onClick={() => (async () => onClick())().catch(notifyError)}
    >
      {Icon ? <Icon aria-hidden /> : <span className="menu-gap" />}
      <span className="grow ellipsis">{children}</span>
      {shortcut && <kbd aria-hidden>{shortcutLabel(shortcut)}</kbd>}
    </Base.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <Base.Separator className="menu-separator" />;
}
