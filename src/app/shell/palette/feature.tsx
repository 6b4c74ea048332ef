import { Command } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../state/features/commands';
import type { Feature } from '../../state/features/registry';
import { IconButton } from '../../ui/Button';
import { loadEarly } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';

const SHORTCUT = 'Mod+K';

const PaletteButton = (): ReactNode => (
  <IconButton
    icon={Command}
    label="Go to anything"
    shortcut={SHORTCUT}
    onClick={() => runCommand('palette.open')}
  />
);

export const feature: Feature = {
  slots: [{ slot: 'headerTools', order: 10, Component: PaletteButton }],
  commands: [
    {
      id: 'palette.open',
      label: 'Go to anything',
      shortcuts: [SHORTCUT],
      async run() {
        const { Palette } = await import('./Palette');
        await showDialog(<Palette />);
      },
    },
  ],
  // Keys that follow the shortcut would otherwise land in the open line.
  start: () => loadEarly(() => import('./Palette')),
};
