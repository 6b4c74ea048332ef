import { type BracePair, type Braces, NO_BRACES } from './braces';
import {
  isEscapeAt,
  isSpace,
  isWord,
  readNumber,
  skipSpaces,
  skipSpacesBack,
  trimSpaces,
} from './characters';
import { MAX_LEVELS } from './limits';
import { isMode, type Mode } from './modes';
import { parseCondition } from './parseCondition';
import type { Branch, Choice, Form, Option, Part, Span } from './tree';

const WEIGHT = /#x([\d.]{1,16})$/;

/** Reads text and forms. One reader serves a whole response, since it numbers the choices. */
export class PartReader {
  private choiceCount = 0;
  braces: Braces = NO_BRACES;

  constructor(private readonly source: string) {}

  read({ start, end }: Span, depth = 0): Part[] {
    const parts: Part[] = [];
    let textStart = start;
    const endText = (textEnd: number): void => {
      if (textEnd === textStart) return;
      parts.push({
        kind: 'text',
        text: resolve(this.source.slice(textStart, textEnd)),
        start: textStart,
        end: textEnd,
      });
    };
    for (let index = start; index < end && this.braces.pairs.size > 0; index++) {
      const pair = this.source[index] === '{' ? this.braces.pairs.get(index) : undefined;
      const form = pair && this.readForm(index, pair, depth + 1);
      if (!form) continue;
      endText(index);
      parts.push(form);
      textStart = form.end;
      index = form.end - 1;
    }
    endText(end);
    return parts;
  }

  private trim(start: number, end: number): Span {
    const first = skipSpaces(this.source, start, end);
    return { start: first, end: skipSpacesBack(this.source, first, end) };
  }

  private split(start: number, { close, pipes }: BracePair): Span[] {
    return [...pipes, close].map((end, index) =>
      this.trim(index === 0 ? start : (pipes[index - 1] ?? 0) + 1, end),
    );
  }

  /** The first unescaped colon outside quotes. Stopping at a brace keeps parsing linear. */
  private findColon({ start, end }: Span): number | undefined {
    let quoted = false;
    for (let index = start; index < end; index++) {
      const character = this.source[index];
      if (isEscapeAt(this.source, index) || (quoted && character === '\\' && this.source[index + 1] === '"'))
        index++;
      else if (character === '{') return undefined;
      else if (character === '"') quoted = !quoted;
      else if (character === ':' && !quoted) return index;
    }
    return undefined;
  }

  private readForm(open: number, pair: BracePair, depth: number): Form | undefined {
    const span = { start: open, end: pair.close + 1 };
    const first = this.trim(open + 1, pair.pipes[0] ?? pair.close);
    const build =
      this.recogniseHead(span, first, pair, depth) ?? this.recogniseBare(span, first, pair, depth);
    if (!build) return undefined;
    return depth > MAX_LEVELS ? { kind: 'tooDeep', ...span } : build();
  }

  /** The forms that open with a word and a colon. */
  private recogniseHead(span: Span, first: Span, pair: BracePair, depth: number): (() => Form) | undefined {
    const colon = this.findColon(first);
    if (colon === undefined) return undefined;
    if (this.startsWithIf(first)) {
      const branches = (): Branch[] =>
        this.split(span.start + 1, pair).map((each) => this.readBranch(each, depth));
      return () => ({ kind: 'branches', branches: branches(), ...span });
    }
    const head = trimSpaces(this.source.slice(first.start, colon));
    const body = (): Part[] =>
      pair.pipes.length > 0
        ? [this.readChoice({ start: colon + 1, end: pair.close }, colon + 1, pair, depth)]
        : this.read(this.trim(colon + 1, pair.close), depth);
    if (head === 'cap') return () => ({ kind: 'capital', parts: body(), ...span });
    const percent =
      head === 'maybe' ? 50 : head.endsWith('%') ? readNumber(trimSpaces(head.slice(0, -1))) : undefined;
    if (percent !== undefined) return () => ({ kind: 'chance', percent, parts: body(), ...span });
    const mode = /^[a-z]*/.exec(head)?.[0] ?? '';
    const group = trimSpaces(head.slice(mode.length));
    if (!isMode(mode) || (group !== '' && !(isSpace(head[mode.length]) && isWord(group)))) return undefined;
    return () => this.readChoice(span, colon + 1, pair, depth, mode, group || undefined);
  }

  private recogniseBare(span: Span, first: Span, pair: BracePair, depth: number): (() => Form) | undefined {
    if (pair.pipes.length > 0) return () => this.readChoice(span, span.start + 1, pair, depth);
    const sign = this.source[first.start];
    if (sign !== '$' && sign !== '@' && sign !== '"') return undefined;
    for (let index = first.start; index < first.end; index++)
      if (this.source[index] === '{') return undefined;
    const rest = this.source.slice(first.start + 1, first.end);
    if (sign === '"') {
      const text = rest.slice(0, -1);
      return rest.endsWith('"') && trimSpaces(text) === ''
        ? () => ({ kind: 'spaces', text, ...span })
        : undefined;
    }
    const name = { name: rest, start: first.start + 1, end: first.end };
    if (sign === '$') return isWord(rest) ? () => ({ kind: 'variable', variable: name, ...span }) : undefined;
    return rest === '' || isSpace(rest[0]) ? undefined : () => ({ kind: 'phrase', phrase: name, ...span });
  }

  private readChoice(
    span: Span,
    from: number,
    pair: BracePair,
    depth: number,
    mode?: Mode,
    group?: string,
  ): Choice {
    const index = mode ? this.choiceCount++ : -1;
    const options = this.split(from, pair).map((each) => this.readOption(each, depth));
    return { kind: 'choice', mode, group, index, options, start: span.start, end: span.end };
  }

  private readOption(whole: Span, depth: number): Option {
    const match = WEIGHT.exec(this.source.slice(Math.max(whole.start, whole.end - 18), whole.end));
    const hash = whole.end - (match?.[0].length ?? 0);
    const weight =
      match && (hash === whole.start || isSpace(this.source[hash - 1]))
        ? readNumber(match[1] ?? '')
        : undefined;
    const text = weight === undefined ? whole : this.trim(whole.start, hash);
    return {
      parts: this.read(text, depth),
      weight: weight ?? 1,
      source: this.source.slice(text.start, text.end),
      ...whole,
    };
  }

  private startsWithIf({ start }: Span): boolean {
    return this.source.startsWith('if', start) && isSpace(this.source[start + 2]);
  }

  private readBranch(span: Span, depth: number): Branch {
    const colon = this.startsWithIf(span) ? this.findColon(span) : undefined;
    if (colon === undefined) return { parts: this.read(span, depth), ...span };
    const condition = parseCondition(this.source, this.trim(span.start + 2, colon));
    return { condition, parts: this.read(this.trim(colon + 1, span.end), depth), ...span };
  }
}

function resolve(text: string): string {
  const plain = text.includes('\\') ? text.replace(/\\([:{}|#\\])/g, '$1') : text;
  return plain.includes('[br]') ? plain.replaceAll('[br]', '\n') : plain;
}
