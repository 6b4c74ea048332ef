import type { Feature } from '../../state/features/registry';
import { currentProject } from '../../state/projectStore';
import { deferred } from '../../ui/deferred';
import { GameMenu, OpenGameButton } from './GameMenu';
import { onlyForGames } from './onlyForGames';

const actions = (): Promise<typeof import('./actions')> => import('./actions');

export const feature: Feature = {
  commands: [
    { id: 'game.open', label: 'Open a game’s folder…', run: async () => (await actions()).openFolder() },
    { id: 'game.openZip', label: 'Open a zip of a game…', run: async () => (await actions()).openZip() },
    {
      id: 'game.read',
      label: 'Read the game again…',
      when: () => currentProject().game !== undefined,
      run: async () => (await actions()).readAgain(),
    },
    { id: 'game.write', label: 'Write to the game…', run: async () => (await actions()).writeToGame() },
    {
      id: 'game.writeElsewhere',
      label: 'Write to another folder…',
      run: async () => (await actions()).writeElsewhere(),
    },
    { id: 'game.revert', label: 'Revert the last write…', run: async () => (await actions()).revertWrite() },
  ],
  slots: [
    { slot: 'headerEnd', order: 30, Component: GameMenu },
    { slot: 'emptyProject', order: 10, Component: OpenGameButton },
    { slot: 'poolOptions', order: 10, Component: deferred(() => import('./Approach')) },
    { slot: 'aboveEditor', order: 10, Component: onlyForGames(deferred(() => import('./GameNotes'))) },
    { slot: 'stageTools', order: 10, Component: onlyForGames(deferred(() => import('./MissingArt'))) },
  ],
  drops: [
    {
      order: 10,
      async take(drop) {
        const isGame =
          drop.entries.some(({ isDirectory }) => isDirectory) || /\.zip$/i.test(drop.files[0]?.name ?? '');
        if (isGame) await (await actions()).openDrop(drop);
        return isGame;
      },
    },
  ],
  pictureUrl: async (picture, projectId) =>
    picture.startsWith('res://') ? (await import('./gameArt')).artUrl(picture, projectId) : undefined,
};
