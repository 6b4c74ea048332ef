import { parseResponse } from '../../markup/parseResponse';
import {
  ANY_ITEM,
  isScriptAddress,
  itemOfVerb,
  joinAddress,
  ownerPath,
  parseOwner,
  splitAddress,
} from '../../playback/address';
import { castOf } from '../library';
import type { Line, Project } from '../project';
import { handlerOf } from '../verbs/verbState';
import { FAULT_REASONS } from './lineFaults';

/** For each way of not being heard, what to tell the writer. */
export const UNHEARD_REASONS = {
  ...FAULT_REASONS,
  sometimes: 'The game’s script answers first, and asks for this pool only on some of its branches.',
  scripted: 'The game’s script has logic of its own here, so a programmer must add the call to this pool.',
  lost: 'The lines that this pool was made from are no longer in the game’s script.',
  notInGame: 'The game has no such object.',
  noScript: 'Its object has no script of its own that could ask for this pool.',
  noSpeaker: 'The game has no such character. Add them in Godot, or give the line to someone else.',
  noPlace: 'The game’s script has no place where this line could be added.',
  cannotRemove: 'The game needs a text here, so it keeps this one until a programmer takes it out.',
  cannotHold:
    'The game’s file cannot hold this wording here. Try it without its colon, backslash or braces, and with its values in their old order.',
} as const;

export type Unheard = keyof typeof UNHEARD_REASONS;

/** Whether the game will play a pool once it is written, and if not, what stands in the way. */
export type Audibility = 'heard' | Unheard;

function verdictOn(project: Project, address: string): Audibility | 'needsCall' {
  const { owner, verb } = splitAddress(address);
  const kind = parseOwner(owner)?.kind;
  if (!project.game || kind === 'game' || kind === 'phrase') return 'heard';
  const origin = project.objects.get(owner)?.origin;
  if (!origin || origin.gone) return 'notInGame';
  if (isScriptAddress(address) || project.pools.get(address)?.replaces) return 'heard';
  const handlerVerb = itemOfVerb(verb) === undefined ? verb : ANY_ITEM;
  const names = [owner, ...(origin.formerly ?? [])].map((path) => joinAddress(path, handlerVerb));
  if (origin.handlers.some(({ plays }) => plays?.some((played) => names.includes(played)))) return 'heard';

  const own = handlerOf(project, address);
  const handler = own?.via ? handlerOf(project, joinAddress(owner, own.via)) : own;
  if (!handler) return origin.silent?.includes(handlerVerb) ? 'needsCall' : 'heard';
  if (handler.kind === 'script') return handler.fallsBack ? 'sometimes' : 'scripted';
  // The command needs a method of its own, or the handler of plain clicks goes on answering it.
  return own?.via ? 'needsCall' : 'heard';
}

export function audibilityOf(project: Project, address: string): Audibility {
  const verdict = verdictOn(project, address);
  return verdict === 'needsCall' ? 'heard' : verdict;
}

/** Its handler is empty or missing, so a write has to add the call that asks for the pool. */
export const needsCall = (project: Project, address: string): boolean =>
  verdictOn(project, address) === 'needsCall';

/** Whether a line gives words to a character that the project has and its game lacks. */
export function namesStranger(project: Project, { text }: Line): boolean {
  return parseResponse(text, castOf(project)).bubbles.some(({ speaker }) => {
    const character = speaker && project.objects.get(ownerPath({ kind: 'character', name: speaker }));
    return !!project.game && !!character && (!character.origin || !!character.origin.gone);
  });
}
