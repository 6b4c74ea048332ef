import { FileCode } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { WritePlan } from '../../../godot/write/planWrite';
import { counted, grouped } from '../../../project/labels';
import { EmptyState } from '../../ui/EmptyState';
import { Tabs } from '../../ui/Tabs';
import { DiffView } from './DiffView';
import { WordChanges } from './WordChanges';
import './write.css';

const tabOf = (id: string, name: string, count: number): { id: string; label: ReactNode } => ({
  id,
  label: (
    <>
      {name} <span className="badge">{grouped(count)}</span>
    </>
  ),
});

/** Opens on the changed words. The files' diffs are one click away. */
export function WritePreview({ plan: { words, changes } }: { readonly plan: WritePlan }): ReactNode {
  const [tab, setTab] = useState('words');
  const tabs = [tabOf('words', 'Words', words.length), tabOf('files', 'Files', changes.length)];
  const addon = changes.filter(({ path }) => path.startsWith('addons/linepool/'));
  const isNew = addon.every(({ before }) => before === undefined);
  return (
    <Tabs label="What changes" className="write-tabs" value={tab} tabs={tabs} onChange={setTab}>
      {tab === 'files' && <DiffView changes={changes} />}
      {tab === 'words' && words.length > 0 && <WordChanges words={words} />}
      {tab === 'words' && words.length === 0 && (
        <EmptyState
          icon={FileCode}
          title="No words change"
          text="This write changes only how the game plays its lines. Files shows what."
        />
      )}
      {tab === 'words' && addon.length > 0 && (
        <p className="muted">
          This write also {isNew ? 'installs' : 'updates'} Linepool’s addon ({counted(addon.length, 'file')}),
          which plays pools, translations and recordings in the game.
        </p>
      )}
    </Tabs>
  );
}
