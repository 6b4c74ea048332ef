import type { Project } from '../../src/project/project';
import { fullProject } from './fullProject';
import { pool, withPools } from './projects';

const game = {
  role: 'words',
  gaps: ['coins'],
  fixedCue: true,
  fixedWords: true,
  readOnly: false,
  beside: 'j1',
};

/** With something in every field that version 2 added. */
export function fullProject2(): Project {
  const project = withPools(fullProject(), {
    'dialogs/Gossip:script/_on_start': {
      mode: 'next',
      lines: [
        { id: 'j1', text: 'Gull: Any news?' },
        { id: 'j2', text: 'I have {$coins} coins.', key: 'COINS', game },
      ],
    },
    'scripts/Hints:hint_1': { ...pool('k1 Try the lamp.', 'k2 The lamp, maybe.'), replaces: ['k1'] },
  });
  return {
    ...project,
    language: 'en_GB',
    objects: project.objects.withAll(Object.entries({ 'dialogs/Gossip': {}, 'scripts/Hints': {} })),
  };
}
