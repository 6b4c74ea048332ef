import { Shapes } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../state/features/commands';
import type { Feature } from '../../state/features/registry';
import { currentProject, useProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { IconButton } from '../../ui/Button';
import { deferred } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';

const isPicture = ({ type, name }: File): boolean =>
  type.startsWith('image/') || /\.(png|jpe?g|webp|gif|svg)$/i.test(name);

/** A game's rooms are arranged in Godot. */
const hasNoGame = (): boolean => !currentProject().game;

function ArrangeButton(): ReactNode {
  const hasGame = useProject((project) => project.game !== undefined);
  const room = useStage((state) => state.room);
  if (hasGame || room === undefined) return null;
  return (
    <IconButton small icon={Shapes} label="Arrange the room" onClick={() => runCommand('art.arrange')} />
  );
}

export const feature: Feature = {
  slots: [
    { slot: 'stageTools', order: 10, Component: ArrangeButton },
    { slot: 'objectDetails', order: 10, Component: deferred(() => import('./OpenObjectArt')) },
  ],
  commands: [
    {
      id: 'art.arrange',
      label: 'Arrange the room: pictures and clickable areas',
      when: () => hasNoGame() && useStage.getState().room !== undefined,
      async run() {
        const { ArrangeDialog } = await import('./ArrangeDialog');
        await showDialog(<ArrangeDialog room={useStage.getState().room ?? ''} />);
      },
    },
    {
      id: 'art.add',
      label: 'Add pictures…',
      when: hasNoGame,
      run: async () => (await import('./addPictures')).pickPictures(),
    },
  ],
  drops: [
    {
      order: 30,
      async take({ files, event }) {
        if (files.length === 0 || !files.every(isPicture)) return false;
        await (await import('./addPictures')).addPictures(files, event);
        return true;
      },
    },
  ],
};
