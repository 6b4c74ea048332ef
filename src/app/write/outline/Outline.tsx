import { List, Plus, Settings2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CommandItem } from '../../state/features/CommandItem';
import { runCommand } from '../../state/features/commands';
import { Button, IconButton } from '../../ui/Button';
import { TextInput } from '../../ui/fields';
import { KIND_ICONS } from '../../ui/kindIcons';
import { Menu, MenuSeparator } from '../../ui/Menu';
import { Tree } from './Tree';
import './Outline.css';

const ADDABLE = [
  ['room', 'Room'],
  ['prop', 'Prop'],
  ['hotspot', 'Hotspot'],
  ['character', 'Character'],
  ['item', 'Item'],
  ['phrase', 'Phrase'],
] as const;

export function Outline(): ReactNode {
  const [filter, setFilter] = useState('');
  return (
    <>
      <div className="outline-tools">
        <TextInput
          type="search"
          className="grow"
          aria-label="Filter"
          placeholder="Filter"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          onKeyDown={({ key }) => key === 'ArrowDown' && runCommand('outline.focus')}
        />
        <Menu trigger={<IconButton variant="plain" icon={Plus} label="Add" />}>
          {ADDABLE.map(([kind, label]) => (
            <CommandItem key={kind} id={`add.${kind}`} icon={KIND_ICONS[kind]} label={label} />
          ))}
          <MenuSeparator />
          <CommandItem id="add.names" icon={List} label="From a list of names" />
        </Menu>
      </div>
      <Tree filter={filter} />
      <div className="outline-footer">
        <Button variant="quiet" icon={Settings2} onClick={() => runCommand('game.settings')}>
          Verbs and emotions
        </Button>
      </div>
    </>
  );
}
