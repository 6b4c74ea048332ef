import type { ReactNode } from 'react';
import { counted } from '../../../project/labels';
import { Button } from '../../ui/Button';
import { download } from '../../ui/files';
import { Notice } from '../../ui/Notice';
import './transfer.css';

const MAX_SHOWN = 200;

/** What a file leaves out, or what was assumed in reading one. */
export function Notes({ notes }: { readonly notes: readonly string[] }): ReactNode {
  if (notes.length === 0) return null;
  const all = notes.length > MAX_SHOWN && (
    <Button small onClick={() => download('Notes.txt', `${notes.join('\n')}\n`)}>
      Save all {counted(notes.length, 'note')}
    </Button>
  );
  return (
    <Notice tone="warning" actions={all}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard */}
      <ul className="transfer-notes" aria-label="Notes" tabIndex={0}>
        {[...new Set(notes.slice(0, MAX_SHOWN))].map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Notice>
  );
}
