import type { ReactNode } from 'react';
import { Guard } from '../state/features/Guard';
import { CloseContext, useDialogs } from '../ui/dialogs';

export function DialogHost(): ReactNode {
  const open = useDialogs((state) => state.open);
  return open.map(({ key, content, close }) => (
    <CloseContext key={key} value={close}>
      <Guard name="The dialog" inline onCrash={close}>
        {content}
      </Guard>
    </CloseContext>
  ));
}
