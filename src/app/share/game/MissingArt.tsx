import { ImageOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../state/features/commands';
import { useProjectStore } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { useMissingArt } from './gameArt';

/** A project file names its game's art, but does not hold it. */
export default function MissingArt(): ReactNode {
  const id = useProjectStore((state) => state.id);
  return (
    useMissingArt(({ projectId }) => projectId === id) && (
      <Button
        small
        icon={ImageOff}
        title="The art stays in the game’s folder. Without it, the stage shows names and plays all the same."
        onClick={() => runCommand('game.read')}
      >
        No art: find the game…
      </Button>
    )
  );
}
