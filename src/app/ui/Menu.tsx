import { Check, type LucideIcon } from 'lucide-react';
import {
  cloneElement,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useContext,
  useState,
} from 'react';
import { deferred } from './deferred';
import { ItemElement, type Opening } from './menuParts';
import { shortcutLabel } from './shortcut';
import { notifyError } from './toasts';

/** It is a fifth of the app's script, and no first screen shows it. */
export const MenuPopup = deferred(() => import('./MenuPopup'), 'early');

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactElement<Record<string, unknown>>;
  readonly align?: 'start' | 'end';
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactNode {
  const [opening, setOpening] = useState<Opening>();
  const button = cloneElement(trigger, {
    'aria-haspopup': 'menu',
    'aria-expanded': opening !== undefined,
    // A click that no mouse made has a `detail` of 0.
    onClick: ({ currentTarget, detail }: MouseEvent<HTMLElement>) =>
      setOpening(opening ? undefined : { opener: currentTarget, byKeyboard: detail === 0 }),
    onKeyDown(event: KeyboardEvent<HTMLElement>) {
      if (event.key !== 'ArrowDown') return;
      event.preventDefault();
      setOpening({ opener: event.currentTarget, byKeyboard: true });
    },
  });
  return (
    <>
      {button}
      {opening && (
        <MenuPopup {...opening} align={align} onClose={() => setOpening(undefined)}>
          {children}
        </MenuPopup>
      )}
    </>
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
  const Item = useContext(ItemElement);
  const Icon = current ? Check : icon;
  return (
    <Item
      className={danger ? 'menu-item danger' : 'menu-item'}
      disabled={disabled}
      aria-current={current || undefined}
      onClick={() => (async () => onClick())().catch(notifyError)}
    >
      {Icon ? <Icon aria-hidden /> : <span className="menu-gap" />}
      <span className="grow ellipsis">{children}</span>
      {shortcut && <kbd aria-hidden>{shortcutLabel(shortcut)}</kbd>}
    </Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <hr className="menu-separator" />;
}
