import { type Cast, PLAYER, SYSTEM } from '../../markup/cast';
import { isWord } from '../../markup/characters';
import { escapeText } from '../../markup/escapeText';
import { readOldPipeForm } from '../../markup/oldPipeForm';
import { type CueValues, formatCue, withCue } from '../../markup/writeCue';

/** Markup that says a plain text as the game said it. */
export function plainMarkup(text: string, { speaker, emotion, seconds }: CueValues, cast: Cast): string {
  return formatCue({ speaker: speaker === PLAYER ? '' : speaker, emotion, seconds }) + escapeText(text, cast);
}

/** An array's line, with the two older ways to give an emotion turned into a cue. */
export function arrayMarkup(text: string, parallelEmotion: string | undefined, cast: Cast): string {
  const emotion = parallelEmotion?.trim() ?? '';
  if (isWord(emotion) && emotion !== '') return withCue(text, { emotion }, cast);
  const old = readOldPipeForm(text);
  if (!old) return text;
  const markup = plainMarkup(text.slice(old.pipe + 1).trim(), { emotion: old.emotion }, cast);
  const readable = markup.replaceAll('\\|', '|');
  return readOldPipeForm(readable) ? markup : readable;
}

const QUEUE_MARKS = /(?:\((\w+)\))?(?:\[(\d+)\])?$/;
const QUEUE_MARKS_SWAPPED = /\[(\d+)\]\((\w+)\)$/;
const MAX_CUE_LENGTH = 200;

/** A string as `E.queue` reads it. It is not exact when Popochiu would say nothing for it. */
export function queueMarkup(text: string, cast: Cast): { markup: string; isExact: boolean } {
  if (/^\.{1,12}$/.test(text)) {
    return { markup: formatCue({ seconds: 0.25 * 2 ** (text.length - 1) }).trimEnd(), isExact: true };
  }
  const colon = text.indexOf(':');
  if (colon < 0) return { markup: plainMarkup(text, { speaker: SYSTEM }, cast), isExact: text !== '' };
  const head = text.slice(0, Math.min(colon, MAX_CUE_LENGTH)).replace(QUEUE_MARKS_SWAPPED, '($2)[$1]');
  const [marks = '', emotion, seconds] = QUEUE_MARKS.exec(head) ?? [];
  const name = head.slice(0, head.length - marks.length);
  const speaker = name.toLowerCase() === 'player' ? PLAYER : cast.names.find((each) => each === name);
  const said = text.slice(colon + 1).trimStart();
  if (!speaker) return { markup: escapeText(text, cast), isExact: false };
  const cue = { speaker, emotion, seconds: seconds === undefined ? null : Number(seconds) };
  return { markup: plainMarkup(said, cue, cast), isExact: said !== '' && !said.includes('\n') };
}
