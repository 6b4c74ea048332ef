import { ANY_ITEM, itemOfVerb, joinAddress, parseOwner, splitAddress } from '../playback/address';
import type { Project } from './project';
import { findExcerpt } from './scriptedLines';
import { handlerOf } from './verbState';

/** Whether the game will play a pool once it is written, and if not, what stands in the way. */
export type Hearing =
  | 'heard'
  /** The script says its own copy of the lines. */
  | 'ownCopy'
  /** The handler is empty or missing, so nothing asks for the pool. */
  | 'silent'
  /** The script has logic of its own, and on some branches asks for a pool. */
  | 'sometimes'
  /** The script has logic of its own, or works its text out. A programmer must add the call. */
  | 'scripted'
  /** The lines that it was made from are no longer in the script. */
  | 'lost'
  | 'notInGame';

export type Unheard = Exclude<Hearing, 'heard'>;

/** Adopting mends these. */
export function isAdoptable(hearing: Hearing): boolean {
  return hearing === 'ownCopy' || hearing === 'silent';
}

/** For each way of not being heard, what to tell the writer. */
export const HEARING_REASONS: Readonly<Record<Unheard, string>> = {
  ownCopy: 'The game’s script still says its own copy of these lines.',
  silent: 'The game’s script never asks for a line here.',
  sometimes: 'The game’s script answers first, and asks for this pool only on some of its branches.',
  scripted: 'The game’s script has logic of its own here, so a programmer must add the call to this pool.',
  lost: 'The lines that this pool was made from are no longer in the game’s script.',
  notInGame: 'The game has no such object.',
};

export function hearingOf(project: Project, address: string): Hearing {
  const { owner, verb } = splitAddress(address);
  const kind = parseOwner(owner)?.kind;
  if (!project.game || kind === 'game' || kind === 'phrase') return 'heard';
  const origin = project.objects.get(owner)?.origin;
  if (!origin || origin.gone) return 'notInGame';
  const handlerVerb = itemOfVerb(verb) === undefined ? verb : ANY_ITEM;
  const names = [owner, ...(origin.formerly ?? [])].map((path) => joinAddress(path, handlerVerb));
  if (origin.handlers.some(({ plays }) => plays?.some((played) => names.includes(played)))) return 'heard';

  const excerpt = origin.excerpts?.find((each) => each.verb === verb);
  if (excerpt) {
    const lines = origin.handlers.find((each) => each.verb === excerpt.of)?.lines ?? [];
    const start = findExcerpt(lines, excerpt);
    if (start === undefined) return 'lost';
    return lines[start]?.run === undefined ? 'scripted' : 'ownCopy';
  }

  const own = handlerOf(project, address);
  const handler = own?.via ? handlerOf(project, joinAddress(owner, own.via)) : own;
  if (!handler) return origin.silent?.includes(handlerVerb) ? 'silent' : 'heard';
  // The command needs a method of its own, or the handler of plain clicks goes on answering it.
  if (own?.via && handler.kind !== 'script') return 'silent';
  if (handler.kind === 'speech') return 'ownCopy';
  if (handler.kind === 'adopted') return 'heard';
  return handler.fallsBack ? 'sometimes' : 'scripted';
}
