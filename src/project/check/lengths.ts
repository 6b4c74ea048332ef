import { MAX_CHARACTERS, MAX_LEVELS, MAX_STEPS } from '../../markup/limits';
import type { Response } from '../../markup/tree';
import { counted } from '../labels';
import type { Subject } from './context';
import { replacing } from './problem';
import { NO_SIZE, type Size, sizeOf, sumOf } from './size';

export const LONGEST_BUBBLE = 200;
/** Brisk reading. A second is allowed on top, since reading starts while the text is being typed. */
const CHARACTERS_A_SECOND = 25;

export const fitsIn = (length: number, seconds: number): boolean =>
  length <= (seconds + 1) * CHARACTERS_A_SECOND;

/** With no forms, nothing comes out longer than it is written. */
function isPlainlyShort({ source, bubbles }: Response): boolean {
  if (source.length > LONGEST_BUBBLE || source.includes('{')) return false;
  return bubbles.every(({ cue, start, end }) => !cue?.seconds || fitsIn(end - start, cue.seconds.value));
}

export function checkLengths({ response, phrases, phrase, report }: Subject): void {
  if (isPlainlyShort(response)) return;
  const ofPhrase = (name: string): Size =>
    phrase !== undefined && phrases.leadsBack(phrase, name) ? NO_SIZE : phrases.sizeOf(name);
  const sizes = response.bubbles.map(({ parts }) => sizeOf(parts, ofPhrase));
  const total = sumOf(sizes);
  const whole = { start: 0, end: response.bubbles.at(-1)?.end ?? 0 };
  // A phrase's own line is always one level down.
  if (total.levels + (phrase === undefined ? 0 : 1) > MAX_LEVELS) {
    report(
      'too-deep',
      whole,
      `Braces and phrases go more than ${MAX_LEVELS} levels deep here. The deeper ones give nothing.`,
    );
  }
  if (total.characters > MAX_CHARACTERS) {
    report(
      'too-long',
      whole,
      `This can come to more than ${counted(MAX_CHARACTERS, 'character')}, the most that one response may give.`,
    );
    return;
  }
  if (total.steps > MAX_STEPS)
    report(
      'too-long',
      whole,
      `This can take more than ${counted(MAX_STEPS, 'choice')}, the most that one response may make.`,
    );

  response.bubbles.forEach((bubble, index) => {
    const length = sizes[index]?.visible ?? 0;
    const seconds = bubble.cue?.seconds;
    if (phrase === undefined && length > LONGEST_BUBBLE) {
      report(
        'long-bubble',
        bubble,
        `At ${length} characters, this is long for one bubble. Go on in an indented line to make it two.`,
      );
    }
    if (!seconds || fitsIn(length, seconds.value)) return;
    const enough = Math.ceil(length / CHARACTERS_A_SECOND);
    const message = `${counted(seconds.value, 'second')} may be too short to read ${length} characters.`;
    report(
      'too-few-seconds',
      seconds,
      message,
      replacing(seconds, String(enough), `Give it ${enough} seconds`),
    );
  });
}
