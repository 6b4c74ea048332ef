import type { Cast } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import type { Response } from '../../markup/tree';
import { fitsIn, LONGEST_BUBBLE } from './lengths';

const MARKUP = /[:：{}|#[(\n\\<>]|^[~%*+=]/;

/** One bubble that is said just as it is written. */
export const isPlain = (text: string): boolean => text.length <= LONGEST_BUBBLE && !MARKUP.test(text);

/*
 * Most lines with markup are plain words in a frame: a cue before them, or tags after them. A game uses
 * the same few frames thousands of times, so each is checked once, around a stand-in for the words.
 */

const STAND_IN = 'Words';
const CUE = String.raw`[^:：{}|#\n\\<>~%*+=]+: `;
const LETTER = String.raw`[^:：{}|#[\](\n\\<>]`;
/** As in `{red|blue}`. A sign or a space after the brace may be another tool's markup. */
const CHOICE = String.raw`\{(?![ ~&!])${LETTER}*(?:\|${LETTER}*)+\}`;
const WORDS = String.raw`(?![\s~%*+=])(?:${LETTER}|${CHOICE})+(?<!\s)`;
const FRAMED = new RegExp(String.raw`^(${CUE})?(${WORDS})( #[^\n]*)?$`);

/** A frame in which nothing is wrong. */
export interface Frame {
  readonly seconds: number | undefined;
  readonly hasTags: boolean;
  readonly limits: string;
  /** The variables that its tags use. */
  readonly uses: ReadonlySet<string>;
}

/** The tags that say when a line is heard. The same words at different times are no slip. */
export const limitsOf = ({ source, tags }: Response): string =>
  tags
    .filter(({ kind }) => kind === 'if' || kind === 'else' || kind === 'first')
    .map(({ start, end }) => `\0${source.slice(start, end)}`)
    .join('');

/** Knows the lines that have no problem of their own, without parsing each. */
export class Frames {
  private readonly known = new Map<string, Frame | null>();

  /** `isSound` is the full check of one line. */
  constructor(
    private readonly cast: Cast,
    private readonly isSound: (text: string, uses: Set<string>) => boolean,
  ) {}

  /** Undefined for a line that needs the full check. `body` is the line without its tags. */
  find(text: string): { frame: Frame; body: string } | undefined {
    const match = text.length <= LONGEST_BUBBLE ? FRAMED.exec(text) : null;
    if (!match) return undefined;
    const cue = match[1] ?? '';
    const tags = match[3] ?? '';
    const key = cue + tags;
    let frame = this.known.get(key);
    if (frame === undefined) {
      frame = this.judge(cue, tags);
      this.known.set(key, frame);
    }
    const bodyEnd = text.length - tags.length;
    if (!frame || (frame.seconds !== undefined && !fitsIn(bodyEnd - cue.length, frame.seconds)))
      return undefined;
    return { frame, body: text.slice(0, bodyEnd) };
  }

  private judge(cue: string, tags: string): Frame | null {
    const text = cue + STAND_IN + tags;
    const response = parseResponse(text, this.cast);
    const [bubble, other] = response.bubbles;
    // What only looks like a cue or a tag is part of the words.
    const isFrame = !other && bubble?.start === cue.length && response.body === cue + STAND_IN;
    const uses = new Set<string>();
    if (!isFrame || !this.isSound(text, uses)) return null;
    return { seconds: bubble.cue?.seconds?.value, hasTags: tags !== '', limits: limitsOf(response), uses };
  }
}
