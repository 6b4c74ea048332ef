import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../state/features/registry';
import { Button } from '../../ui/Button';
import { hasDialog } from '../../ui/dialogs';
import { shortcutLabel } from '../../ui/shortcut';
import { showExport } from './showExport';

const SHORTCUT = 'Mod+E';

function ExportButton(): ReactNode {
  return (
    <Button
      variant="primary"
      icon={Download}
      title={`Export (${shortcutLabel(SHORTCUT)})`}
      onClick={() => showExport()}
    >
      <span className="wide-only">Export</span>
    </Button>
  );
}

export const feature: Feature = {
  slots: [{ slot: 'headerEnd', order: 40, Component: ExportButton }],
  commands: [
    { id: 'export.open', label: 'Export…', shortcuts: [SHORTCUT], run: () => hasDialog() || showExport() },
    {
      id: 'export.object',
      label: 'Export this object as GDScript…',
      run: () => showExport({ target: 'gdscript', oneObject: true }),
    },
    { id: 'export.sheet', label: 'Export a spreadsheet…', run: () => showExport({ target: 'sheet' }) },
    {
      id: 'export.translation',
      label: 'Export a file for a translator…',
      run: () => showExport({ target: 'translation' }),
    },
    {
      id: 'export.page',
      label: 'Export a playable page for a tester…',
      run: () => showExport({ target: 'html' }),
    },
    { id: 'export.voice', label: 'Export a voice script…', run: () => showExport({ target: 'voice' }) },
  ],
};
