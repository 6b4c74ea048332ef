import { type Cast, PLAYER, SYSTEM } from '../../markup/cast';
import { isWord } from '../../markup/characters';
import type { Mode } from '../../markup/modes';
import type { CueValues } from '../../markup/writeCue';
import { arrayMarkup, plainMarkup, queueMarkup } from './lineMarkup';
import { meaningOf, type Scope } from './scope';
import type { Script } from './script';
import { type Call, callOf, type Syntax, stringOf, textOf } from './syntax';
import { exactText, exactTexts, type PlacedText, pickedFrom, possibleTexts } from './texts';

/** Who is in the game. */
export interface Speakers {
  readonly cast: Cast;
  /** The character whose script is being read, and that script. */
  readonly self?: { readonly name: string; readonly script: Script };
}

/** What one call, or one string of a queue, says. */
export interface SpeechContent {
  /** As markup. */
  readonly lines: readonly PlacedText[];
  readonly cue?: CueValues;
  /** A pool with these lines would say just the same. */
  readonly isExact: boolean;
  /** One line of them is said, by this speaker. */
  readonly choice?: { readonly mode: Mode; readonly speaker: string; readonly isOwnLogic: boolean };
}

const mapped = (texts: readonly PlacedText[], write: (text: string, index: number) => string): PlacedText[] =>
  texts.map(({ text, node, script }, index) => ({ text: write(text, index), node, script }));

/** The character that an expression such as `C.Gull` names. */
export function speakerOf(written: string, scope: Scope, { cast, self }: Speakers): string | undefined {
  if (written === '' || written === 'self') return scope.owner === self?.script ? self.name : undefined;
  const alias = meaningOf(written, scope);
  const expression = alias?.isFixed ? textOf(alias.values[0]?.node) : written;
  const [, field, , argument] =
    /^(?:C|PopochiuUtils\.c)\.(?:([^.()]+)|get_(?:runtime_)?character\((["'])(.+)\2\))$/.exec(expression) ??
    [];
  const name = field ?? argument;
  return name === 'player' ? PLAYER : cast.names.find((each) => each === name);
}

function plainContent(
  call: Call,
  speaker: string | undefined,
  scope: Scope,
  cast: Cast,
  mood = '',
): SpeechContent | undefined {
  const [text, feeling] = call.parameters;
  if (!text) return undefined;
  const given = feeling ? exactText(feeling, scope)?.text : mood;
  const emotion = given === '' || (given !== undefined && isWord(given)) ? given : undefined;
  const isKnown = speaker !== undefined && emotion !== undefined;
  const exact = exactText(text, scope);
  const picked = isKnown && !exact ? pickedFrom(text, scope) : undefined;
  if (picked && speaker) {
    const lines = mapped(picked, (each) => plainMarkup(each, { emotion }, cast));
    return { lines, isExact: true, choice: { mode: 'random', speaker, isOwnLogic: true } };
  }
  const texts = exact?.text ? [exact] : possibleTexts(text, scope);
  const lines = mapped(texts, (each) => plainMarkup(each, { speaker, emotion }, cast));
  return { lines, cue: { speaker, emotion }, isExact: isKnown && !!exact?.text };
}

function arrayContent(call: Call, mode: Mode, scope: Scope, speakers: Speakers): SpeechContent | undefined {
  const [array, second] = call.parameters;
  if (!array) return undefined;
  const isAddon = call.receiver === 'Lines';
  const named = isAddon ? textOf(second) : call.receiver;
  const speaker = isAddon && (named === '' || named === 'null') ? PLAYER : speakerOf(named, scope, speakers);
  const emotions = isAddon ? undefined : exactTexts(second, scope);
  const exact = exactTexts(array, scope);
  const texts = exact ?? possibleTexts(array, scope);
  return {
    lines: mapped(texts, (text, index) => arrayMarkup(text, emotions?.[index]?.text, speakers.cast)),
    isExact: !!exact?.length && speaker !== undefined,
    choice: { mode, speaker: speaker ?? PLAYER, isOwnLogic: false },
  };
}

export function modeOfCall({ method }: Call): Mode | undefined {
  return /^(?:queue_)?say_(random|next)$/.exec(method)?.[1] as Mode | undefined;
}

/** Undefined for a call that is none of Popochiu's or the addon's ways to speak. `mood` is an emotion set beforehand. */
export function contentOfCall(
  call: Call,
  scope: Scope,
  speakers: Speakers,
  mood?: string,
): SpeechContent | undefined {
  const method = call.method.replace(/^queue_/, '');
  const mode = modeOfCall(call);
  if (mode) return arrayContent(call, mode, scope, speakers);
  if (method === 'show_system_text' && call.receiver === 'G')
    return plainContent(call, SYSTEM, scope, speakers.cast);
  if (method !== 'say') return undefined;
  if (call.receiver !== 'Lines')
    return plainContent(call, speakerOf(call.receiver, scope, speakers), scope, speakers.cast, mood);
  const [text] = call.parameters;
  return (
    text && {
      lines: possibleTexts(text, scope),
      isExact: stringOf(text) !== undefined && call.parameters.length === 1,
    }
  );
}

/** What an element of `E.queue` says as a string. Undefined when it is no string. */
export function contentOfQueued(element: Syntax, scope: Scope, cast: Cast): SpeechContent | undefined {
  const exact = exactText(element, scope);
  if (exact) {
    const { markup, isExact } = queueMarkup(exact.text, cast);
    return { lines: [{ ...exact, text: markup }], isExact };
  }
  const texts = callOf(element)?.method.startsWith('queue_') ? [] : possibleTexts(element, scope);
  return texts.length > 0
    ? { lines: mapped(texts, (text) => queueMarkup(text, cast).markup), isExact: false }
    : undefined;
}
