import { scriptAddress } from '../../../playback/address';
import type { ScriptTree, Statement, Term } from '../../../playback/script/tree';
import type { GameObject, Line, Pool } from '../../../project/project';

// The part of the sample that a game would keep in its scripts, as Linepool would have read it from them.

export const FERRY = 'rooms/Pier/props/Ferry';
const FARE = 'dialogs/Fare';
const FERRY_SCRIPT = 'game/ferry.gd';
const FARE_SCRIPT = 'game/fare.gd';

const ON_CLICK: Line[] = [
  { id: 'ferrylit', text: 'Tobbin: With a light like that, you ride for free.' },
  { id: 'ferryask', text: 'Any chance of a trip back?' },
  { id: 'ferrydim', text: 'Tobbin: Not in the dark. But talk is cheap.' },
];
const ANSWERS: Line[] = [
  { id: 'farecost', text: 'Tobbin: One sandwich. The gull collects.' },
  { id: 'farelast', text: 'Tobbin: He swam.' },
  { id: 'fareswam', text: '(worried): It’s nine miles.' },
];
const OPTIONS = [
  { id: 'Cost', line: 'askscost', text: 'What’s the fare?' },
  { id: 'Keeper', line: 'askslast', text: 'How did the last keeper leave?' },
  { id: 'Bye', line: 'saysgood', text: 'I’ll see to the lamp.' },
];

const named = (name: string): Term => ({ kind: 'name', name });
const say = (...lines: string[]): Statement => ({ kind: 'say', lines });
const call = (name: string): Statement => ({ kind: 'do', call: { kind: 'call', name } });

const clicked: Statement = {
  kind: 'branch',
  arms: [
    { when: named('Globals.lamp_lit'), body: [say('ferrylit')] },
    { body: [say('ferryask', 'ferrydim'), call('D.Fare.start')] },
  ],
};
const chosen: Statement = {
  kind: 'branch',
  subject: named('opt.id'),
  arms: [
    { is: ['Cost'], body: [say('farecost')] },
    { is: ['Keeper'], body: [say('farelast', 'fareswam'), call('opt.turn_off')] },
    { is: ['Bye'], body: [call('stop')] },
  ],
};

export const FERRY_SCRIPTS: Readonly<Record<string, ScriptTree>> = {
  [FERRY_SCRIPT]: {
    functions: [{ name: '_on_click', body: [clicked] }],
    templates: ['_on_right_click', '_on_item_used'],
  },
  [FARE_SCRIPT]: {
    functions: [
      { name: '_option_selected', parameters: [{ name: 'opt' }], body: [chosen, call('_show_options')] },
    ],
  },
};

export const FERRY_POOLS: Readonly<Record<string, Pool>> = {
  [scriptAddress(FERRY, '_on_click')]: { mode: 'next', lines: ON_CLICK },
  [scriptAddress(FARE, '_option_selected')]: { mode: 'next', lines: ANSWERS },
  [scriptAddress(FARE, 'options')]: {
    mode: 'next',
    lines: OPTIONS.map(({ line, text }) => ({
      id: line,
      text,
      game: { role: 'option', fixedCue: true, fixedWords: true },
    })),
  },
};

export const FERRY_ORIGIN: GameObject['origin'] = {
  handlers: [{ verb: 'click', kind: 'script', says: ON_CLICK.map(({ id }) => id) }],
  setup: { script: FERRY_SCRIPT },
};

export const FARE_OBJECT: Readonly<Record<string, GameObject>> = {
  [FARE]: {
    origin: {
      handlers: [],
      setup: { script: FARE_SCRIPT, options: OPTIONS.map(({ id, line }) => ({ id, line })) },
    },
  },
};
