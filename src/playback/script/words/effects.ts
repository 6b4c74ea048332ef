import { DIALOGS, ITEMS, roomPath } from '../../address';
import type { Branch, Say, Statement, Term } from '../tree';
import { conditionWords, valueWords } from './conditions';
import {
  called,
  capitalized,
  isLook,
  lastName,
  pathOf,
  playerIn,
  quoted,
  spaced,
  termOf,
  type Wording,
} from './names';
import { sourceOf } from './source';

export interface Effect {
  readonly words: string;
  /**
   * `story` changes what can happen. `staging` is a walk, a wait, a sound or the like. `code` is the
   * script's own business, such as a call to one of its functions.
   */
  readonly kind: 'story' | 'staging' | 'code';
  /** The path of the room or dialog that it leads to. */
  readonly leadsTo?: string;
}

const story = (words: string, leadsTo?: string): Effect => ({ words, kind: 'story', leadsTo });
const staging = (words: string): Effect => ({ words: capitalized(words), kind: 'staging' });

const STAGING =
  /^(A|T|E\.camera|Cursor|G)\.|^(print|push_)|(^|\.)(play|stop|idle|tween|camera|shake|fade|change_frame|move_to|teleport|create_t|pause|resume|grab)/;

const MOVEMENT = /(^|\.)(can_move|walk_speed|follow_player|ignore_walkable_areas|sprites?)(\.|$)/;

function goingTo(room: Term, wording: Wording): Effect {
  const path = typeof room === 'string' ? roomPath(room) : pathOf(room, wording);
  const place = path === undefined ? valueWords(room, wording) : called(path, wording);
  return story(capitalized(`${playerIn(wording)} goes to ${place}`), path);
}

function optionWords(dialog: string | undefined, ids: Term | undefined, wording: Wording): string {
  const words = (id: Term): string =>
    typeof id === 'string' ? quoted(wording.option(dialog ?? '', id) ?? id) : valueWords(id, wording);
  return (termOf(ids, 'list')?.items ?? [ids ?? null]).map(words).join(', ');
}

function callEffect(term: Term, wording: Wording): Effect {
  const call = termOf(term, 'call');
  if (!call) return { words: sourceOf(term), kind: 'code' };
  const { last, owner } = lastName(call);
  const [first = null] = call.with ?? [];
  const path = pathOf(owner, wording);
  const subject = path === undefined ? valueWords(owner ?? null, wording) : called(path, wording);
  const player = playerIn(wording);
  const told = (words: string, leadsTo?: string): Effect => story(capitalized(words), leadsTo);
  const method = last.replace(/^queue_(?!free)/, '');
  if (path?.startsWith(ITEMS) || subject === 'the item') {
    if (/^add(_as_active)?$/.test(method)) return told(`${player} gets ${subject}`);
    if (/^(remove|discard)$/.test(method)) return told(`${player} loses ${subject}`);
    if (method === 'replace') return told(`${subject} becomes ${valueWords(first, wording)}`);
  }
  if (path?.startsWith(DIALOGS)) {
    if (method === 'start') return told(`the dialog ${subject} starts`, path);
    if (method === 'stop') return told('the dialog ends');
  }
  if (/^turn_(on|off|off_forever)(_options)?$/.test(method)) {
    const which = method.endsWith('options') ? optionWords(path, first, wording) : 'this option';
    const state = method.startsWith('turn_on') ? 'can be chosen' : 'is taken away';
    return told(`${which} ${state}${method.includes('forever') ? ' for good' : ''}`);
  }
  if (method === 'goto_room') return goingTo(first, wording);
  if (method === 'finish_dialog') return told('the dialog ends');
  if (method === 'say_selected') return told(`${player} says the chosen option`);
  if (method === 'command_fallback') return told('the game gives its usual answer');
  if (method === '_show_options') return staging('the options are offered again');
  if (/^(show|enable)$/.test(method) && path) return told(`${subject} appears`);
  if (/^(hide|disable|queue_free)$/.test(method) && path) return told(`${subject} disappears`);
  if (method === 'say') return told(`${subject} says ${valueWords(first, wording)}`);
  if (/^walk(_|$)/.test(method))
    return staging(`${subject} walks${method.endsWith('clicked') ? ' there' : ''}`);
  if (/^face(_|$)/.test(method)) return staging(`${subject} turns`);
  if (method === 'wait') return staging('a pause');
  if (call.name.startsWith('A.')) return staging(`sound: ${spaced(call.name.split('.')[1] ?? '')}`);
  const kind = STAGING.test(call.name.replace('queue_', '')) ? 'staging' : 'code';
  return { words: sourceOf(term), kind };
}

function setEffect({ target, sign, value }: Extract<Statement, { kind: 'set' }>, wording: Wording): Effect {
  const name = termOf(target, 'name');
  const { last, owner } = name ? lastName(name) : { last: '', owner: undefined };
  if (name?.name === 'R.current') return goingTo(value, wording);
  const path = pathOf(owner, wording);
  if (last === 'visible' && path && typeof value === 'boolean')
    return story(capitalized(`${called(path, wording)} ${value ? 'appears' : 'disappears'}`));
  const change = sign === '+' ? 'goes up by' : sign === '-' ? 'goes down by' : 'becomes';
  const isPlain = sign === undefined || change !== 'becomes';
  const result: Term = isPlain ? value : { kind: 'operation', sign, left: target, right: value };
  const words = `${valueWords(target, wording)} ${change} ${valueWords(result, wording)}`;
  const isStaging =
    (last === 'visible' && owner !== undefined && !path) ||
    isLook(name?.name ?? '') ||
    MOVEMENT.test(name?.name ?? '');
  return { words, kind: isStaging ? 'staging' : 'story' };
}

/** "coins goes down by 1", "Ivy gets the Rope". For a loop, its heading. */
export function effectWords(statement: Exclude<Statement, Say | Branch>, wording: Wording): Effect {
  const code = (words: string): Effect => ({ words, kind: 'code' });
  switch (statement.kind) {
    case 'do':
      return callEffect(statement.call, wording);
    case 'set':
      return setEffect(statement, wording);
    case 'play':
      return story(`Plays ${statement.pool}`);
    case 'local':
      return code(`${spaced(statement.name)} is ${valueWords(statement.value ?? null, wording)}`);
    case 'for':
      return code(`For each ${spaced(statement.name)} of ${valueWords(statement.over, wording)}`);
    case 'while':
      return code(`While ${conditionWords(statement.when, wording)}`);
    case 'return':
      if (statement.value === undefined) return story('It ends here');
      return code(`The answer is ${valueWords(statement.value, wording)}`);
    case 'break':
      return code('Stops repeating');
    case 'continue':
      return code('Goes on to the next');
    case 'unknown':
      return { words: statement.source, kind: 'staging' };
  }
}
