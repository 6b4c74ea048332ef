import type { ReactNode } from 'react';
import { runCommand } from '../../state/features/commands';
import { useProjectStore } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { useSaving } from './state';

/** Only the sample has lines before anyone has touched it. */
export function SampleNotice(): ReactNode {
  const isUntouched = useSaving(({ saved, filing }) => saved && filing === 'untouched');
  const hasLines = useProjectStore(({ project }) => project.pools.size > 0);
  if (!isUntouched || !hasLines) return null;
  const actions = (
    <>
      <Button small onClick={() => runCommand('game.open')}>
        Open your game
      </Button>
      <Button small onClick={() => runCommand('project.new')}>
        Start an empty project
      </Button>
    </>
  );
  return (
    <Notice actions={actions}>This is a sample. Click things on the stage, and change what they say.</Notice>
  );
}
