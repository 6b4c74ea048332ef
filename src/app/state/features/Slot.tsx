import type { ReactNode } from 'react';
import { Guard } from './Guard';
import { inOrder, type SlotName } from './registry';

export function Slot({ name }: { readonly name: SlotName }): ReactNode {
  return inOrder((feature) => feature.slots)
    .filter(({ slot }) => slot === name)
    .map(({ Component }, index) => (
      <Guard key={index} name="This part" inline>
        <Component />
      </Guard>
    ));
}
