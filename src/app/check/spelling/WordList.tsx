import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { addWords, removeWord } from '../../../project/spelling/ownWords';
import { useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { Button, IconButton } from '../../ui/Button';
import { TextInput } from '../../ui/fields';
import { VirtualList } from '../../ui/VirtualList';

export function WordList(): ReactNode {
  const words = useProject((project) => project.words);
  const [typed, setTyped] = useState('');
  return (
    <div className="fill">
      <h3>This project’s word list</h3>
      <form
        className="row spelling-row"
        onSubmit={(event) => {
          event.preventDefault();
          if (tryEdit('Add to the word list', addWords(typed))) setTyped('');
        }}
      >
        <TextInput
          className="small grow"
          aria-label="New word"
          placeholder="New word"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button small type="submit" disabled={typed.trim() === ''}>
          Add
        </Button>
      </form>
      {words.length === 0 ? (
        <p className="padded muted">
          Made-up words go here. The list is saved with the project, so co-writers get it too.
        </p>
      ) : (
        <VirtualList label="Word list" items={words} rowHeight={37}>
          {(word) => (
            <div className="row spelling-row">
              <span className="grow ellipsis">{word}</span>
              <IconButton
                small
                icon={X}
                label={`Remove ${word}`}
                onClick={() => tryEdit('Remove from the word list', removeWord(word))}
              />
            </div>
          )}
        </VirtualList>
      )}
    </div>
  );
}
