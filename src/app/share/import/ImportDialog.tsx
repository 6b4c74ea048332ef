import { FileInput } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IMPORT_EXTENSIONS } from '../../../formats/import/sourceKind';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Field, TextArea } from '../../ui/fields';
import { pickFiles } from '../../ui/files';
import { Review } from './Review';
import { useImportSource } from './showImport';
import './import.css';

const choose = (source: File | string | undefined): void => useImportSource.setState({ source });

export default function ImportDialog(): ReactNode {
  const { source } = useImportSource();
  if (source === undefined) return <Start />;
  const key = typeof source === 'string' ? '' : `${source.name} ${source.lastModified} ${source.size}`;
  return <Review key={key} source={source} onBack={() => choose(undefined)} />;
}

function Start(): ReactNode {
  const close = useCloseDialog();
  const [typed, setTyped] = useState('');
  const pick = async (): Promise<void> =>
    choose((await pickFiles({ accept: IMPORT_EXTENSIONS.join(',') }))[0]);
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={typed.trim() === ''}>
        Continue
      </Button>
    </>
  );
  return (
    <Dialog title="Import" footer={footer} onSubmit={() => choose(typed)}>
      <div className="import-drop">
        <EmptyState
          icon={FileInput}
          title="Drop a file here"
          text="A spreadsheet (XLSX, CSV, TSV), a GDScript file, plain text, a translation (PO) or JSON with lines in it. You see what changes before anything does."
        >
          <Button onClick={pick}>Choose a file…</Button>
        </EmptyState>
      </div>
      <Field label="Or paste" hint="Cells from a spreadsheet, arrays from a script, or a response a line.">
        {(control) => (
          <TextArea
            {...control}
            rows={5}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onPaste={(event) => {
              // Cells copied from a spreadsheet come with a picture of themselves, so text comes first.
              const pasted = event.clipboardData.getData('text/plain') || event.clipboardData.files[0];
              if (typed !== '' || !pasted) return;
              event.preventDefault();
              choose(pasted);
            }}
          />
        )}
      </Field>
    </Dialog>
  );
}
