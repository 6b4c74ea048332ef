import { isSpace, skipSpaces, skipSpacesBack, upperCase } from '../markup/characters';

const CLOSING_PUNCTUATION = '.,!?;:…';
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

export interface Mark {
  readonly length: number;
  readonly held: string;
  readonly swallow: boolean;
  readonly writes: number;
}

/** Builds one bubble's text. Spaces are held back until something follows, so they can still be dropped. */
export class BubbleText {
  text = '';
  private held = '';
  private swallow = false;
  private writes = 0;

  /** With `keepSpaces`, no space of `piece` is ever trimmed. */
  write(piece: string, keepSpaces = false): void {
    if (piece === '') return;
    this.writes++;
    if (this.swallow && (isSpace(piece[0]) || CLOSING_PUNCTUATION.includes(piece.charAt(0)))) this.held = '';
    this.swallow = false;
    const end = keepSpaces ? piece.length : skipSpacesBack(piece, 0, piece.length);
    if (end === 0) {
      this.held += piece;
      return;
    }
    if (this.text !== '') this.text += this.held + piece.slice(0, end);
    else this.text = piece.slice(keepSpaces ? 0 : skipSpaces(piece, 0), end);
    this.held = piece.slice(end);
  }

  mark(): Mark {
    return { length: this.text.length, held: this.held, swallow: this.swallow, writes: this.writes };
  }

  /** Ends the form that began at `mark`. One that gave nothing may take the spaces before it away. */
  endForm(mark: Mark): void {
    if (this.writes === mark.writes) this.swallow = true;
  }

  rewind({ length, held, swallow, writes }: Mark): void {
    this.text = this.text.slice(0, length);
    this.held = held;
    this.swallow = swallow;
    this.writes = writes;
  }

  capitaliseSince({ length }: Mark): void {
    this.text = this.text.slice(0, length) + capitalise(this.text.slice(length));
  }
}

/** Passes over punctuation and square brackets: `[i]¿qué` becomes `[i]¿Qué`. */
export function capitalise(text: string): string {
  let index = 0;
  let bracketed = false;
  const lastClose = text.lastIndexOf(']');
  for (const letter of text) {
    if (letter === '[' || letter === ']') bracketed = letter === '[' && index < lastClose;
    else if (!bracketed && LETTER_OR_DIGIT.test(letter)) {
      return text.slice(0, index) + upperCase(letter) + text.slice(index + letter.length);
    }
    index += letter.length;
  }
  return text;
}
