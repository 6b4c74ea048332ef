import { Dialog as Base } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { IconButton } from './Button';
import { useCloseDialog } from './dialogs';
import './Dialog.css';

interface Props {
  readonly title: string;
  /** `large` also has a fixed height, for lists and previews that scroll by themselves. */
  readonly size?: 'small' | 'medium' | 'large';
  /** Buttons, the main one last. */
  readonly footer?: ReactNode;
  /** No heading and no padding, as for a palette. The title is still read out. */
  readonly bare?: boolean;
  readonly children: ReactNode;
  /** Makes the dialog a form. */
  onSubmit?(): void;
}

const FIRST_FIELD = '.dialog-body :is(input:not([type=radio]), input:checked, textarea, select):enabled';

/** Show it with `showDialog`. The focus starts on `data-autofocus`, or on the first field. */
export function Dialog({ title, size = 'medium', footer, bare, children, onSubmit }: Props): ReactNode {
  const close = useCloseDialog();
  const popup = useRef<HTMLDivElement>(null);
  const Frame = onSubmit ? 'form' : 'div';
  const firstFocus = (): HTMLElement | null =>
    popup.current?.querySelector<HTMLElement>('[data-autofocus]') ??
    popup.current?.querySelector<HTMLElement>(FIRST_FIELD) ??
    popup.current;
  return (
    <Base.Root open onOpenChange={(open) => open || close()} disablePointerDismissal={!bare}>
      <Base.Portal>
        <Base.Backdrop className="dialog-backdrop" />
        <Base.Popup
          ref={popup}
          className={`dialog ${size}-dialog ${bare ? 'bare' : ''}`}
          initialFocus={firstFocus}
        >
          <Frame
            className="dialog-frame"
            onSubmit={(event) => {
              event.preventDefault();
              onSubmit?.();
            }}
          >
            <div className={bare ? 'visually-hidden' : 'dialog-header'}>
              <Base.Title className="grow ellipsis">{title}</Base.Title>
              {!bare && <IconButton icon={X} label="Close" onClick={close} />}
            </div>
            <div className="dialog-body">{children}</div>
            {footer && <div className="dialog-footer">{footer}</div>}
          </Frame>
        </Base.Popup>
      </Base.Portal>
    </Base.Root>
  );
}
