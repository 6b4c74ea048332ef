import { gdString } from '../../formats/gdscript/syntax';
import { PLAYER, SYSTEM } from '../../markup/cast';
import { type Replacement, replaceSpans } from '../../markup/replaceSpans';
import { hasWords, type PlainBubble, sameCue } from '../../project/lines/plainBubbles';
import type { ScriptSite, SpeechSite } from '../script/sites';
import { callOf, fieldOf, type Syntax, stringOf, textOf, unwrapped } from '../script/syntax';
import { rewordedLiteral } from './quoting';
import { rewordText } from './rewordText';

/** How this game's scripts are written. */
export interface Dialect {
  /** From Popochiu 2.2, an emotion is set on the character instead of being passed to `say`. */
  readonly setsEmotion: boolean;
  /** Whether `C.Name` is there. */
  isInC(name: string): boolean;
}

/** The code that says one bubble or plays a pool: a statement, or an element of a queue. */
export interface SpeechCode {
  readonly code: string;
  /** Changes to a constant that holds its text. */
  readonly outside?: readonly Replacement[];
  /** The statements that stand round it. Absent means that those of its site stay as they are. */
  readonly around?: { readonly before: readonly string[]; readonly after: readonly string[] };
}

export type SpokenSite = ScriptSite & { readonly speech: SpeechSite };

/** Its text is in a constant, away from the call. */
export const isApart = ({ text, speech: { node } }: SpokenSite): boolean =>
  text.source !== node.source || text.start < node.start || text.end > node.end;

export const isSpoken = (site: ScriptSite): site is SpokenSite => site.speech !== undefined;

/** `C` or `G`, as the code nearby names it. */
function singleton(letter: string, { speech }: SpokenSite): string {
  const isLong = textOf(speech.queue?.statement ?? speech.node).includes('PopochiuUtils.');
  return isLong ? `PopochiuUtils.${letter.toLowerCase()}` : letter;
}

function receiverFor(speaker: string, near: SpokenSite, dialect: Dialect): string {
  if (speaker === SYSTEM) return singleton('G', near);
  const isField = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(speaker) && dialect.isInC(speaker);
  const name = speaker === PLAYER ? 'player' : isField ? speaker : `get_character(${gdString(speaker)})`;
  return `${singleton('C', near)}.${name}`;
}

const methodFor = (speaker: string, { speech }: SpokenSite): string =>
  (speech.queue ? 'queue_' : '') + (speaker === SYSTEM ? 'show_system_text' : 'say');

/** What stands before the words in a string of `E.queue`. Undefined when such a string would say something else. */
export function queueHead(bubble: PlainBubble): string | undefined {
  const { speaker, emotion, seconds, texts, gaps } = bubble;
  const text = texts.join('_');
  if (speaker === SYSTEM) return text.includes(':') || /^\.+$/.test(text) ? undefined : '';
  if (/^\s|\n/.test(text) || !/^\w*$/.test(emotion) || /[)\]]$/.test(speaker)) return undefined;
  if (gaps.length === 0 && text === '') return undefined;
  return `${speaker}${emotion && `(${emotion})`}${seconds === null ? '' : `[${seconds}]`}: `;
}

/** The head of a queue's string as the script spells it: all that stands before the words that it says. */
function writtenHead({ pieces }: ScriptSite, before: PlainBubble): string | undefined {
  const leading = pieces.findIndex((piece) => !('literal' in piece));
  const start = pieces
    .slice(0, leading < 0 ? undefined : leading)
    .map((piece) => ('literal' in piece ? stringOf(piece.literal) : ''))
    .join('');
  const head = /^[^:]*:\s*/.exec(start)?.[0] ?? '';
  return head !== '' && before.texts[0]?.startsWith(head) && !start.slice(head.length).startsWith(head)
    ? ''
    : head;
}

const headed = ({ texts: [first, ...texts], gaps }: PlainBubble, head: string) => ({
  texts: [head + first, ...texts],
  gaps,
});

/** The changes inside a site's strings alone by which it says another bubble, if that is enough. */
export function rewordSite(
  site: ScriptSite,
  before: PlainBubble,
  after: PlainBubble,
): Replacement[] | undefined {
  const keepsCue = sameCue(before, after);
  if (site.form !== 'queue') return keepsCue ? rewordText(site, after) : undefined;
  const head = queueHead(after);
  if (head === undefined || (after.seconds !== null && after.seconds !== before.seconds)) return undefined;
  return rewordText(
    site,
    headed(after, keepsCue && hasWords(before) ? (writtenHead(site, before) ?? head) : head),
  );
}

function within(node: Syntax, changes: readonly Replacement[]): string {
  const shifted = changes.map(({ start, end, text }) => ({
    start: start - node.start,
    end: end - node.start,
    text,
  }));
  return replaceSpans(
    textOf(node),
    shifted.sort((one, other) => one.end - other.end),
  );
}

/** A call that says the text of `words`, which may be followed by the values to fill in. */
function callSaying(
  words: string,
  bubble: PlainBubble,
  near: SpokenSite,
  dialect: Dialect,
): SpeechCode | undefined {
  const { speaker, emotion, seconds } = bubble;
  const receiver = receiverFor(speaker, near, dialect);
  const call = (rest = ''): string => `${receiver}.${methodFor(speaker, near)}(${words}${rest})`;
  if (seconds !== null) return undefined;
  if (emotion === '' || speaker === SYSTEM) return { code: call(), around: { before: [], after: [] } };
  if (!dialect.setsEmotion)
    return {
      code: call(`, ${rewordedLiteral(quotesOf(near.text), emotion)}`),
      around: { before: [], after: [] },
    };
  const set = (value: string): string[] => [`${receiver}.emotion = ${gdString(value)}`];
  return near.speech.queue ? undefined : { code: call(), around: { before: set(emotion), after: set('') } };
}

/** Changes who a call is made on and its emotion, and keeps its layout and comments. */
function recued(
  site: SpokenSite,
  before: PlainBubble,
  after: PlainBubble,
  dialect: Dialect,
): SpeechCode | undefined {
  const { node } = site.speech;
  const call = unwrapped(node);
  const list = fieldOf(call.type === 'attribute' ? call.children.at(-1) : call, 'arguments');
  const [text, second] = callOf(call)?.parameters ?? [];
  const changes = rewordText(site, after);
  const plain = callSaying('', after, site, dialect);
  if (!list || !text || !changes || !plain) return undefined;
  const isValues = dialect.setsEmotion && second !== undefined;
  if (isValues && after.speaker === SYSTEM) return undefined;
  const callee = textOf(call).slice(0, list.start - call.start);
  const written = callee.replace(/\.?\w+\s*$/, '') || 'self';
  const keepsSpeaker = before.speaker === after.speaker;
  const receiver = receiverFor(after.speaker, site, dialect);
  if (!keepsSpeaker)
    changes.push({
      start: call.start,
      end: list.start,
      text: `${receiver}.${methodFor(after.speaker, site)}`,
    });
  const emotion = dialect.setsEmotion || after.speaker === SYSTEM ? '' : after.emotion;
  if (second && !isValues && emotion !== '')
    changes.push({ start: second.start, end: second.end, text: rewordedLiteral(quotesOf(second), emotion) });
  else if (second && !isValues) changes.push({ start: text.end, end: second.end, text: '' });
  else if (emotion !== '')
    changes.push({ start: text.end, end: text.end, text: `, ${rewordedLiteral(quotesOf(text), emotion)}` });
  const onSpeaker = (statements: readonly string[] = []): string[] =>
    statements.map((each) => (keepsSpeaker ? written + each.slice(receiver.length) : each));
  return {
    code: within(node, changes),
    around: { before: onSpeaker(plain.around?.before), after: onSpeaker(plain.around?.after) },
  };
}

const quotesOf = (node: Syntax): string => (textOf(node).startsWith("'") ? "''" : '""');

export const isAwaited = (statement: Syntax): boolean => statement.children[0]?.type === 'await_expression';

/** The code by which a site says another bubble. Undefined when that takes the addon. */
export function restated(
  site: SpokenSite,
  before: PlainBubble,
  after: PlainBubble,
  dialect: Dialect,
): SpeechCode | undefined {
  const { node, by } = site.speech;
  const inside = rewordSite(site, before, after);
  if (isApart(site))
    return inside && (inside.length === 0 || site.text.source === node.source)
      ? { code: textOf(node), outside: inside }
      : rewritten(site, after, dialect);
  if (inside) return { code: within(node, inside) };
  const byCall = (by === 'say' || by === 'systemText') && recued(site, before, after, dialect);
  if (byCall) return byCall;
  const changes = rewordText(site, after);
  if (!changes || changes.some(({ start, end }) => start < site.text.start || end > site.text.end))
    return undefined;
  // Popochiu 2.2 takes values beside the text, where another kind of call would not get them.
  const hasValuesBeside = site.format?.placeholders.some(
    ({ value }) => !value || value.start >= site.text.end,
  );
  return hasValuesBeside
    ? undefined
    : inPlaceOf(site, callSaying(within(site.text, changes), after, site, dialect));
}

function inPlaceOf(
  { speech: { node, moves } }: SpokenSite,
  said: SpeechCode | undefined,
): SpeechCode | undefined {
  return (
    said && {
      code: isAwaited(node) ? `await ${said.code}` : said.code,
      around: { before: [...moves, ...(said.around?.before ?? [])], after: said.around?.after ?? [] },
    }
  );
}

/** A site that says a bubble with a string of its own, and leaves its constant to others. */
export function rewritten(site: SpokenSite, bubble: PlainBubble, dialect: Dialect): SpeechCode | undefined {
  return inPlaceOf(site, newSpeech(bubble, site, undefined, dialect));
}

/** The code for a new bubble, in the style of its neighbour. Undefined when that takes the addon. */
export function newSpeech(
  bubble: PlainBubble,
  near: SpokenSite,
  nearSays: PlainBubble | undefined,
  dialect: Dialect,
): SpeechCode | undefined {
  if (bubble.gaps.length > 0 || bubble.seconds !== null) return undefined;
  const { node, by, moves, queue, emotionStatements } = near.speech;
  const [piece, ...more] = near.pieces;
  const quotes = piece && 'literal' in piece ? quotesOf(piece.literal) : '""';
  const quoted = (head = ''): string => rewordedLiteral(quotes, head + bubble.texts.join(''));
  const head = queue && queueHead(bubble);
  const needsString = by === 'queueString' || (dialect.setsEmotion && bubble.emotion !== '');
  if (needsString && head !== undefined) return { code: quoted(head) };
  const isSimple = more.length === 0 && !near.format && moves.length === 0 && !emotionStatements?.length;
  const isLikeIt = near.form === 'plain' && isSimple && nearSays && sameCue(nearSays, bubble);
  if (isLikeIt && !isApart(near) && !textOf(node).includes('\n') && stringOf(near.text) !== undefined)
    return { code: within(node, [{ start: near.text.start, end: near.text.end, text: quoted() }]) };
  return callSaying(quoted(), bubble, near, dialect);
}
