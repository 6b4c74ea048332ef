import type { Project } from '../../src/project/project';
import { fullProject } from './fullProject';
import { withScripts } from './fullScripts';
import { pool, withPools } from './projects';

const game = {
  role: 'words',
  gaps: ['coins'],
  fixedCue: true,
  fixedWords: true,
  voice: 'Intercom',
  readOnly: false,
  beside: 'j1',
};

const recording = {
  line: 'j1',
  speaker: 'Gull',
  locale: 'fr',
  words: 'Du nouveau ?',
  varied: true,
  numbered: 'gull_j1_fr_v1',
  sent: true,
  takes: [
    { file: 'gull_j1_fr_kmtrz.0123456789ab.wav', seconds: 1.5, bytes: 144_044, from: 'gull_j1_fr_v1.wav' },
    {
      file: 'gull_j1_fr_kmtrz.ba9876543210.ogg',
      seconds: 1.25,
      bytes: 9000,
      scratch: true,
      words: 'Alors ?',
    },
  ],
  chosen: 'gull_j1_fr_kmtrz.0123456789ab.wav',
  removed: ['00112233aabb'],
};

/** With something in every field that version 2 added. */
export function fullProject2(): Project {
  const project = withPools(fullProject(), {
    'dialogs/Gossip:script/_on_start': {
      mode: 'next',
      lines: [
        { id: 'j1', text: 'Gull: Any news?' },
        { id: 'j2', text: 'I have {$coins} coins.', key: 'COINS', game, rival: 'j1' },
      ],
    },
    'scripts/Hints:hint_1': { ...pool('k1 Try the lamp.', 'k2 The lamp, maybe.'), replaces: ['k1'] },
  });
  return withScripts({
    ...project,
    language: 'en_GB',
    game: { gui: 'SimpleClick', ...project.game, leftOut: [{ kind: 'yarn', count: 3 }] },
    comments: project.comments.with('m1', {
      line: 'j1',
      place: 'dialogs/Gossip:script/_on_start',
      heard: 'Du nouveau ?',
      text: 'Too formal for a gull.',
      suggestion: 'Quoi de neuf ?',
      locale: 'fr',
      author: 'Tester',
      written: '2026-12-01T10:00:00.000Z',
      resolved: true,
      run: { playtest: 'First walk', steps: 3 },
    }),
    seen: project.seen.with('dialogs/Gossip:script/_on_start', [
      { mark: 'j1', print: '4fzyo82m', was: 'p0v8s1ee', held: ['kq01x7ab'], turn: 1 },
      { mark: ':fr j1', print: '9c2w0e1p' },
    ]),
    recordings: project.recordings.with('gull_j1_fr_kmtrz', recording),
    objects: project.objects.withAll(
      Object.entries({
        'dialogs/Gossip': {},
        'scripts/Hints': {
          origin: { handlers: [{ verb: 'click', kind: 'script', says: ['k1'] }], title: 'Hints' },
        },
        'rooms/Yard': {
          title: 'Yard',
          translations: [{ locale: 'fr', text: 'Cour', source: 'Yard' }],
          look: {
            position: [0, 0],
            order: 0,
            areas: [],
            sprites: [
              {
                picture: 'dot',
                size: [2, 2],
                transform: [1, 0, 0, 1, 0, 0],
                repeats: [
                  [0, 0],
                  [2, 0],
                ],
              },
            ],
          },
        },
      }),
    ),
  });
}
