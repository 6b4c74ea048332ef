import { MousePointerClick, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../state/projectStore';
import { act, useStage } from '../../state/stageStore';
import { Button } from '../../ui/Button';
import { deferred } from '../../ui/deferred';
import { EmptyState } from '../../ui/EmptyState';

const Entries = deferred(() => import('./Entries'), 'early');

export function Transcript(): ReactNode {
  const isEmpty = useStage(({ entries }) => entries.length === 0);
  const canStart = useProject(({ game }) => game?.setup?.room !== undefined);
  if (!isEmpty) return <Entries />;
  return (
    <EmptyState
      icon={MousePointerClick}
      title="Click something on the stage"
      text="What is said is written down here, with the reason for each line."
    >
      {canStart && (
        <Button icon={Play} onClick={() => act({ kind: 'start' })}>
          Play from the game’s start
        </Button>
      )}
    </EmptyState>
  );
}
