import {
  ChevronDown,
  FileArchive,
  FolderInput,
  FolderOpen,
  FolderOutput,
  Gamepad2,
  RefreshCw,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandItem } from '../../state/features/CommandItem';
import { runCommand } from '../../state/features/commands';
import { useProject } from '../../state/projectStore';
import { Button, IconButton } from '../../ui/Button';
import { Menu, MenuSeparator } from '../../ui/Menu';
import './game.css';

export function GameMenu(): ReactNode {
  const hasGame = useProject(({ game }) => game !== undefined);
  const trigger = hasGame ? (
    <IconButton variant="plain" icon={ChevronDown} label="Game" />
  ) : (
    <Button icon={Gamepad2} aria-label="Game">
      <span className="wide-only">Game</span>
    </Button>
  );
  return (
    <div className="game-buttons">
      {hasGame && (
        <Button icon={Gamepad2} aria-label="Write to game" onClick={() => runCommand('game.write')}>
          <span className="wide-only">Write to game</span>
        </Button>
      )}
      <Menu trigger={trigger} align="end">
        <CommandItem id="game.open" icon={FolderOpen} />
        <CommandItem id="game.openZip" icon={FileArchive} />
        {hasGame && <CommandItem id="game.read" icon={RefreshCw} />}
        <MenuSeparator />
        {!hasGame && <CommandItem id="game.write" icon={FolderInput} />}
        <CommandItem id="game.writeElsewhere" icon={FolderOutput} />
        <CommandItem id="game.revert" icon={Undo2} />
      </Menu>
    </div>
  );
}

export function OpenGameButton(): ReactNode {
  return (
    <Button icon={Gamepad2} onClick={() => runCommand('game.open')}>
      Open a Popochiu game
    </Button>
  );
}
