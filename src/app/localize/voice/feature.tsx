import type { ReactNode } from 'react';
import { isAudioName } from '../../../formats/voice/audioName';
import type { Feature } from '../../state/features/registry';
import { useProject } from '../../state/projectStore';
import { showView } from '../../state/workspace';
import { deferred } from '../../ui/deferred';

const intake = (): Promise<typeof import('./intake')> => import('./intake');

const TakeMark = deferred(() => import('./TakeMark'));

function LineMark(): ReactNode {
  return useProject(({ recordings }) => recordings.size > 0) && <TakeMark />;
}

export const feature: Feature = {
  slots: [{ slot: 'lineMarks', order: 20, Component: LineMark }],
  views: [{ id: 'voice', label: 'Voice', order: 30, Component: deferred(() => import('./VoiceView')) }],
  commands: [
    { id: 'voice.show', label: 'Go to the Voice view', run: () => showView('voice') },
    { id: 'voice.add', label: 'Add recordings…', run: async () => (await intake()).pickRecordings() },
  ],
  drops: [
    {
      order: 5,
      // A folder or a zip may be a game instead, which only looking inside can tell.
      take: async (drop) =>
        (drop.entries.some(({ isDirectory }) => isDirectory) ||
          drop.files.some(({ name }) => /\.zip$/i.test(name) || isAudioName(name))) &&
        (await intake()).takeDrop(drop),
    },
  ],
};
