import { Command } from 'cmdk';
import {
  AtSign,
  Backpack,
  Box,
  ChevronRight,
  DoorOpen,
  Globe,
  type LucideIcon,
  MessagesSquare,
  Scan,
  ScrollText,
  Search,
  User,
} from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import type { OwnerKind } from '../../../playback/address';
import { type Destination, findDestinations, matchScore, typedWords } from '../../../project/search/names';
import { allCommands, isAvailable, runCommand } from '../../state/features/commands';
import { useProject } from '../../state/projectStore';
import { openPool } from '../../state/workspace';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { isComposing, shortcutLabel } from '../../ui/shortcut';
import { useWork } from '../../ui/useWork';
import { showSearch } from '../../write/search/showSearch';
import './Palette.css';

const ICONS: Readonly<Record<OwnerKind, LucideIcon>> = {
  room: DoorOpen,
  prop: Box,
  hotspot: Scan,
  character: User,
  item: Backpack,
  phrase: AtSign,
  dialog: MessagesSquare,
  script: ScrollText,
  game: Globe,
};

interface Entry {
  readonly id: string;
  readonly icon: LucideIcon;
  readonly label: string;
  readonly detail?: string;
  readonly shortcut?: string;
  readonly score: number;
  run(): unknown;
}

/** The best first. */
function entriesFor(typed: string, destinations: readonly Destination[]): Entry[] {
  const words = typedWords(typed);
  const places = destinations.map(({ address, kind, ...rest }) => ({
    ...rest,
    id: `open ${address}`,
    icon: ICONS[kind],
    run: () => openPool(address, {}),
  }));
  const commands = allCommands()
    .filter((command) => command.id !== 'palette.open' && isAvailable(command))
    .map(({ id, label, shortcuts }) => ({
      id,
      icon: ChevronRight,
      label,
      shortcut: shortcuts?.[0],
      score: matchScore(words, label),
      run: () => runCommand(id),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => a.label.localeCompare(b.label));
  if (typed.trim() === '') return [...commands, ...places];
  const search = {
    id: 'search',
    icon: Search,
    label: `Search the lines for “${typed}”`,
    score: 0,
    run: () => showSearch(typed),
  };
  return [...places, ...commands, search].sort((a, b) => b.score - a.score);
}

export function Palette(): ReactNode {
  const close = useCloseDialog();
  const project = useProject((whole) => whole);
  const [typed, setTyped] = useState('');
  /** Undefined follows the best entry as results come in. */
  const [chosen, setChosen] = useState<string>();
  const [entered, setEntered] = useState(false);
  const { result, progress, done } = useWork(
    useCallback(() => findDestinations(project, typed), [project, typed]),
  );
  const entries = entriesFor(typed, progress ?? result ?? []);
  const active = entries.find(({ id }) => id === chosen) ?? entries[0];
  const run = (entry: Entry): void => {
    close();
    // By then the dialog has given the focus back, so a command can move it on.
    setTimeout(entry.run);
  };
  // Enter waits for the search, so that a fast typist never opens the result of fewer letters.
  useEffect(() => {
    if (!entered || !done || !active) return;
    setEntered(false);
    run(active);
  });
  return (
    <Dialog title="Go to anything" bare>
      <Command
        className="palette"
        label="Object or command"
        shouldFilter={false}
        loop
        vimBindings={false}
        value={active?.id ?? ''}
        onValueChange={(id) => setChosen(id === entries[0]?.id || !done ? undefined : id)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
          event.preventDefault();
          setEntered(true);
        }}
      >
        <div className="row palette-field">
          <Search aria-hidden />
          <Command.Input
            placeholder="An object, a phrase or a command"
            value={typed}
            onValueChange={(text) => {
              setTyped(text);
              setChosen(undefined);
            }}
          />
        </div>
        <Command.List label="Matches">
          {entries.map((entry) => (
            <Command.Item key={entry.id} value={entry.id} className="row" onSelect={() => run(entry)}>
              <entry.icon aria-hidden />
              <span className="ellipsis">{entry.label}</span>{' '}
              <span className="grow ellipsis muted small">{entry.detail}</span>
              {entry.shortcut && <kbd>{shortcutLabel(entry.shortcut)}</kbd>}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}
