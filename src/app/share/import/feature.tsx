import { FileInput } from 'lucide-react';
import type { ReactNode } from 'react';
import { isImportable } from '../../../formats/import/sourceKind';
import type { Drop, Feature } from '../../state/features/registry';
import { Button } from '../../ui/Button';
import { showImport } from './showImport';

function ImportButton(): ReactNode {
  return (
    <Button variant="quiet" icon={FileInput} title="Import" onClick={() => showImport()}>
      <span className="widest-only">Import</span>
    </Button>
  );
}

function BeginButton(): ReactNode {
  return (
    <Button icon={FileInput} onClick={() => showImport()}>
      Import lines
    </Button>
  );
}

/** Several files are shown one after another. */
async function take({ files }: Drop): Promise<boolean> {
  if (!files.some(({ name }) => isImportable(name))) return false;
  for (const file of files) await showImport(file);
  return true;
}

export const feature: Feature = {
  slots: [
    { slot: 'headerEnd', order: 20, Component: ImportButton },
    { slot: 'emptyProject', order: 20, Component: BeginButton },
  ],
  commands: [
    { id: 'import.open', label: 'Import a spreadsheet, script or translation…', run: () => showImport() },
  ],
  drops: [{ order: 40, take }],
};
