import type { Action } from '../../src/playback/script/steps';
import type { ScriptTree, Setup, Term } from '../../src/playback/script/tree';
import type { Project } from '../../src/project/project';

const coins: Term = { kind: 'name', name: 'Globals.coins' };
const gaps = [{ line: 'j2', name: 'coins', value: coins }];

const gossip: ScriptTree = {
  base: 'game/talk.gd',
  templates: ['_on_click'],
  lacks: ['is_open'],
  members: [
    { name: 'asked' },
    { name: 'pace', value: { kind: 'float', value: 2 } },
    { name: 'Talk', value: { kind: 'script', script: 'game/talk.gd' } },
    {
      name: 'news',
      value: { kind: 'dictionary', entries: [[1, { kind: 'line', id: 'j2', gaps, cued: true }]] },
    },
  ],
  functions: [
    {
      name: '_on_start',
      parameters: [{ name: 'loud', value: false }],
      body: [
        {
          kind: 'say',
          lines: ['j1', 'j2'],
          gaps,
          speaker: { kind: 'name', name: 'Gull', of: { kind: 'unknown', source: '$Cast' } },
        },
        {
          kind: 'local',
          name: 'first',
          value: { kind: 'index', of: { kind: 'list', items: [null] }, at: 0 },
        },
        {
          kind: 'branch',
          subject: coins,
          arms: [
            { is: [0], when: { kind: 'is', of: coins, type: 'int' }, body: [{ kind: 'return', value: 1 }] },
            { body: [{ kind: 'play', pool: 'scripts/Hints:hint_1', own: false }] },
          ],
        },
        { kind: 'set', target: coins, sign: '-', value: { kind: 'either', when: true, yes: 1, no: 2 } },
      ],
    },
    {
      name: 'wait',
      body: [
        { kind: 'for', name: 'step', over: 3, body: [{ kind: 'continue' }] },
        {
          kind: 'while',
          when: { kind: 'not', of: { kind: 'operation', sign: '>', left: coins, right: 0 } },
          body: [{ kind: 'break' }],
        },
        {
          kind: 'do',
          call: {
            kind: 'call',
            name: 'map',
            of: coins,
            with: [{ kind: 'function', parameters: [{ name: 'coin', value: 1 }], body: [] }],
          },
          unawaited: true,
          queued: false,
        },
        { kind: 'unknown', source: '$Bell.play()' },
      ],
    },
  ],
};

const setup: Setup = {
  script: 'game/gossip.gd',
  values: [{ name: 'asked', value: 1 }],
  groups: ['lamps'],
  state: 'game/talk.gd',
  stateValues: [{ name: 'visited', value: true }],
  options: [{ id: 'News', line: 'j1', hidden: true, disabled: true, alwaysOn: true }],
};

const actions: Action[] = [
  { kind: 'start' },
  { kind: 'enter', room: 'Pier' },
  { kind: 'talk', dialog: 'Gossip' },
  { kind: 'choose', option: 'News' },
  { kind: 'from', line: 'j2' },
  { kind: 'answer', yes: true },
];

/** With every kind of statement and term. */
export function withScripts(project: Project): Project {
  const named = [{ name: 'Talk', script: 'game/talk.gd' }];
  const dialog = project.objects.get('dialogs/Gossip');
  return {
    ...project,
    playtests: project.playtests.with('Gossip', {
      seed: 2,
      scripts: true,
      steps: actions.map((action) => ({ ...action, locale: 'fr', heard: [] })),
    }),
    answers: project.answers.with('game/gossip.gd#wait#1x2y', true),
    scripts: project.scripts.with('game/gossip.gd', gossip).with('game/talk.gd', {}),
    objects: project.objects.with('dialogs/Gossip', {
      ...dialog,
      origin: { handlers: [], ...dialog?.origin, setup },
    }),
    game: {
      gui: 'SimpleClick',
      ...project.game,
      setup: {
        room: 'rooms/Pier',
        items: ['Key'],
        autoloads: named,
        classes: named,
        commandScript: 'game/talk.gd',
      },
    },
  };
}
