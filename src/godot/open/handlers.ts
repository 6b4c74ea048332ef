import { ANY_ITEM, joinAddress, nameOf, parseOwner } from '../../playback/address';
import type { Handler } from '../../project/game/link';
import { MOUSE_VERBS } from '../../project/verbs/verbs';
import { reusing } from '../reuse';
import { onlySpeaks, type SpokenLine, spokenLines } from '../script/runs';
import { scopeOf } from '../script/scope';
import { findMethod, type Method, type Script } from '../script/script';
import type { Speakers } from '../script/speech';
import { readSteps, type Step } from '../script/steps';
import type { Syntax } from '../script/syntax';
import type { Game } from './loadGame';
import type { Thing } from './things';

/** What an object's script does for one verb. */
export interface Code {
  readonly verb: string;
  /** The name of the function that Popochiu calls, whether or not the script has it. */
  readonly methodName: string;
  readonly isCommand: boolean;
  readonly method?: Method;
  readonly steps: readonly Step[];
  readonly spoken: readonly SpokenLine[];
  /** The game's functions that it runs. */
  readonly entered: ReadonlySet<Syntax>;
}

export function speakersOf({ path, script }: Thing, { cast }: Game): Speakers {
  const isCharacter = parseOwner(path)?.kind === 'character';
  return { cast, self: isCharacter && script ? { name: nameOf(path), script } : undefined };
}

const knownCodes = reusing<Script, readonly Code[]>();

/** One for every verb that the object can be clicked with. */
export function codeOf(thing: Thing, game: Game): readonly Code[] {
  const { path, script, isDamaged } = thing;
  const kind = parseOwner(path)?.kind;
  if (kind === 'room' || kind === 'dialog' || isDamaged) return [];
  const read = (): Code[] => readCodes(thing, game);
  return script ? knownCodes(script, [path, game.cast, game.commands], read) : read();
}

function readCodes(thing: Thing, game: Game): Code[] {
  const kind = parseOwner(thing.path)?.kind;
  const buttons = MOUSE_VERBS.filter((verb) => verb !== 'double_click' || kind !== 'item');
  const methods = new Map([
    ...game.commands.map(({ id, method }) => [id, method] as const),
    ...buttons.map((verb) => [verb, `_on_${verb}`] as const),
    [ANY_ITEM, '_on_item_used'] as const,
  ]);
  return [...methods].map(([verb, methodName]) => {
    // Some games override the public method, which Popochiu calls first.
    const method =
      findMethod(thing.script, methodName.replace(/^_/, '')) ?? findMethod(thing.script, methodName);
    const { steps, entered } =
      method && thing.script
        ? readSteps(scopeOf(thing.script, method), speakersOf(thing, game))
        : { steps: [], entered: new Set<Syntax>() };
    const isCommand = !methodName.startsWith('_');
    return { verb, methodName, isCommand, method, steps, entered, spoken: spokenLines(steps) };
  });
}

/** It does nothing, or only walks and faces. */
export const isSilent = ({ steps }: Code): boolean => steps.every(({ kind }) => kind === 'move');

/** It is still Popochiu's template, which asks the fallback. */
const isUnwritten = (code: Code): boolean =>
  !isSilent(code) && code.steps.every(({ kind }) => kind === 'fallback' || kind === 'move');

export function addressPlayed(owner: string, target: string): string {
  return target.includes(':') || target.includes('/') ? target : joinAddress(owner, target);
}

function handlerOf(owner: string, code: Code): Handler | undefined {
  const { verb, method, steps, spoken } = code;
  if (!method || isSilent(code) || isUnwritten(code)) return undefined;
  const plays = [
    ...new Set(steps.flatMap((step) => (step.kind === 'play' ? [addressPlayed(owner, step.target)] : []))),
  ];
  const isAdopted = spoken.length === 0 && plays.includes(joinAddress(owner, verb));
  return {
    verb,
    kind: isAdopted ? 'adopted' : onlySpeaks(steps) ? 'speech' : 'script',
    ...(steps.some(({ kind }) => kind === 'fallback') && { fallsBack: true }),
    ...(plays.length > 0 && { plays }),
  };
}

export function handlersOf(owner: string, codes: readonly Code[]): { handlers: Handler[]; silent: string[] } {
  const click = codes.find(({ verb }) => verb === 'click');
  const clickHandler = click && handlerOf(owner, click);
  const handlers: Handler[] = [];
  const silent: string[] = [];
  for (const code of codes) {
    const goesToClick = code.isCommand && !code.method;
    const handler = handlerOf(owner, code);
    if (handler) handlers.push(handler);
    else if (goesToClick && clickHandler) handlers.push({ verb: code.verb, kind: 'script', via: 'click' });
    else if (isSilent((goesToClick && click) || code)) silent.push(code.verb);
  }
  return { handlers, silent };
}
