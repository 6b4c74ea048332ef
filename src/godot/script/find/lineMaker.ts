import { isWord } from '../../../markup/characters';
import type { CueValues } from '../../../markup/writeCue';
import type { GameString } from '../../../playback/pool';
import { emotionAround } from '../emotion';
import { queueMarkup } from '../lineMarkup';
import type { Scope } from '../scope';
import type { ScriptSite, SpeechSite } from '../sites';
import { markupOf } from '../siteText';
import { speakerOf } from '../speech';
import { helperSpeech } from '../steps';
import { callOf, type Syntax } from '../syntax';
import { exactText } from '../texts';
import { gapNames, gapsOf, PLACEHOLDERS } from './gaps';
import type { Candidate, Handing, Outlet } from './routes';
import { isLiteral, literalText, type Shape } from './shape';
import { isSpoken, type Reader, type Use } from './uses';
import { hasWords } from './words';

/** A string of a script that players read. */
export interface FoundLine {
  readonly site: ScriptSite;
  /** The function or the member that holds it. */
  readonly part: string;
  /** What the call adds to the string's own words. */
  readonly cue: CueValues;
  readonly game: GameString;
  /** Its text as a translation table would be asked for it. */
  readonly literal: string;
}

/** The second argument of `say` is an emotion, or from Popochiu 2.2 on the values to fill in. */
function secondArgument(
  { call, role }: Outlet,
  words: string,
  scope: Scope,
): { emotion?: string; format?: Shape['format'] } {
  const values = role === 'say' ? call?.parameters[1] : undefined;
  const given = values ? exactText(values, scope)?.text : '';
  if (given !== undefined) return given === '' || isWord(given) ? { emotion: given } : {};
  const has = (pattern: RegExp): boolean => words.search(pattern) >= 0;
  const style =
    values?.type !== 'dictionary' && has(PLACEHOLDERS.percent)
      ? 'percent'
      : has(PLACEHOLDERS.braces)
        ? 'braces'
        : undefined;
  return style ? { emotion: '', format: { style, values } } : {};
}

/** Undefined for a pause, for a call that was put in quotes, and for a cue alone. */
function queueForm(shape: Shape, { speakers }: Reader): ScriptSite['form'] | undefined {
  const literal = literalText(shape);
  if (/^\.+$|^[A-Z]\.\w+.*\)$/.test(literal)) return undefined;
  const isKnown = queueMarkup(`${literal.replaceAll('\n', ' ')}.`, speakers.cast).isExact;
  const words = literal.slice(literal.indexOf(':') + 1);
  if (isKnown && (shape.parts.length > 1 || shape.format ? !hasWords(words) : words.trim() === ''))
    return undefined;
  // With a speaker that is none of the characters, the whole string is the line.
  return isKnown && isLiteral(shape.parts[0] as Syntax) ? 'queue' : 'plain';
}

interface Spoken {
  readonly speech: SpeechSite;
  readonly cue?: CueValues;
  /** A call to a pool would do all that it does. */
  readonly isReplaceable: boolean;
}

/** Makes the lines of one script, in the order of the script. */
export class LineMaker {
  private last?: { readonly siblings: readonly Syntax[]; readonly end: number; readonly run: number };

  constructor(private readonly reader: Reader) {}

  /** `words` are its own, or those that it is the key of. */
  lineOf(candidate: Candidate, use: Use, words: string): FoundLine | undefined {
    const { shape, route, part, definition, isConstant } = candidate;
    const { script, speakers } = this.reader;
    const scope: Scope = { owner: script, script, definition, passed: new Map() };
    const isSaid = isSpoken(use.role) && !use.isPart;
    const isQueued = isSaid && use.role === 'queue';
    const form = isQueued
      ? queueForm(shape, this.reader)
      : isSaid && use.role === 'markup'
        ? 'markup'
        : 'plain';
    if (!form) return undefined;

    const second =
      route.to.kind === 'outlet' && isSaid ? secondArgument(route.to, words, scope) : { emotion: '' };
    const gaps = gapsOf(shape, shape.format ?? second.format ?? (use.format && { style: use.format }), words);
    const names = gapNames(gaps);
    const spoken = isSaid && (form === 'queue' || !isQueued) ? this.spoken(candidate, scope) : undefined;
    const speech = spoken?.speech;
    const cue = { speaker: isSaid ? use.speaker : undefined, emotion: second.emotion, ...spoken?.cue };
    const site: ScriptSite = {
      kind: 'script',
      script,
      text: shape.node,
      markup: markupOf({ form, ...gaps }, speakers.cast, cue),
      ...gaps,
      form,
      ...(speech && { speech }),
    };

    const voice = isQueued && form === 'plain' ? /^([^:\n]{1,40}):/.exec(words)?.[1] : use.voice;
    const role = speech ? undefined : isSpoken(use.role) ? 'words' : (use.role as GameString['role']);
    const hasFreeCue =
      form !== 'plain' || (!!speech && speech.by !== 'helper' && second.emotion !== undefined);
    const canVary = spoken
      ? spoken.isReplaceable && second.emotion !== undefined
      : isSaid && !isQueued && !!definition && !isConstant;
    const game: GameString = {
      ...(role && { role }),
      ...(voice && { voice }),
      ...(names.length > 0 && { gaps: names }),
      ...(!hasFreeCue && { fixedCue: true }),
      ...(!canVary && { fixedWords: true }),
      ...(script.faultLine !== undefined && { readOnly: true }),
    };
    return { site, part, cue, game, literal: literalText(shape) };
  }

  /** The statement that says it, if that does nothing else. */
  private spoken({ route: { to, speech: handing } }: Candidate, scope: Scope): Spoken | undefined {
    if (!handing) return undefined;
    const { speakers } = this.reader;
    if (to.kind !== 'outlet') {
      const helper = handing.queuedBy ? undefined : helperSpeech(handing.node, scope, speakers);
      return (
        helper && {
          speech: this.siteOf(handing, 'helper', helper.moves),
          cue: helper.cue,
          isReplaceable: true,
        }
      );
    }
    if (to.role === 'queue')
      return handing.queuedBy && { speech: this.siteOf(handing, 'queueString'), isReplaceable: true };
    // `queue_say` speaks only inside a queue, and `say` in its turn only outside one.
    if (callOf(handing.node)?.method.startsWith('queue_') !== !!handing.queuedBy) return undefined;
    if (to.role === 'systemText') return { speech: this.siteOf(handing, 'systemText'), isReplaceable: true };
    if (to.role === 'markup' || speakerOf(to.call?.receiver ?? '', scope, speakers) === undefined)
      return { speech: this.siteOf(handing, 'helper'), isReplaceable: to.role === 'markup' };
    const around = handing.queuedBy
      ? undefined
      : emotionAround(handing.siblings, handing.siblings.indexOf(handing.node));
    const speech = this.siteOf(handing, 'say', [], around?.statements);
    return { speech, cue: around && { emotion: around.emotion }, isReplaceable: true };
  }

  /** A line joins the run before it when only spaces and separators stand between them. */
  private siteOf(
    { node, siblings, queuedBy }: Handing,
    by: SpeechSite['by'],
    moves: readonly string[] = [],
    emotionStatements?: readonly Syntax[],
  ): SpeechSite {
    const { last } = this;
    const [first = node, final = node] = emotionStatements ?? [];
    const isNext =
      last?.siblings === siblings &&
      moves.length === 0 &&
      /^[\s,;]*$/.test(node.source.slice(last.end, first.start));
    const run = isNext ? last.run : node.start;
    this.last = { siblings, end: final.end, run };
    return {
      node,
      by,
      moves,
      run,
      ...(queuedBy && { queue: { elements: siblings, statement: queuedBy } }),
      ...(emotionStatements && { emotionStatements }),
    };
  }
}
