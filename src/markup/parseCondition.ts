import { isWord, readNumber } from './characters';
import { type Token, tokenize } from './conditionTokens';
import { MAX_LEVELS } from './limits';
import type { Assignment, Comparison, Expression, Name, Span } from './tree';

const COMPARISONS: readonly string[] = ['==', '!=', '<', '<=', '>', '>='];
export const CONDITION_WORDS: readonly string[] = ['and', 'or', 'not', 'has', 'true', 'false'];

export function parseCondition(source: string, span: Span): Expression {
  return new ConditionReader(tokenize(source, span), span).readAll();
}

/** Reads what follows `#set`. Gives the reason when it cannot. */
export function parseAssignment(source: string, span: Span): Assignment | string {
  const [target, sign, ...rest] = tokenize(source, span);
  if (target?.kind !== 'variable') return '#set needs a variable, as in #set $door_open.';
  const variable = variableName(target);
  if (!sign)
    return { variable, sign: '=', value: { kind: 'value', value: true, start: span.end, end: span.end } };
  if (sign.kind !== 'sign' || (sign.text !== '=' && sign.text !== '+=' && sign.text !== '-=')) {
    return `After $${target.text} comes =, += or -=, or nothing at all.`;
  }
  const value = new ConditionReader(rest, { start: sign.end, end: span.end }).readAll();
  return value.kind === 'broken' ? value.reason : { variable, sign: sign.text, value };
}

const variableName = (token: Token): Name => ({ name: token.text, start: token.start + 1, end: token.end });

class ConditionReader {
  private position = 0;
  private reason: string | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly span: Span,
  ) {}

  readAll(): Expression {
    const expression = this.readJoined('or', 0);
    const extra = this.tokens[this.position];
    if (extra) this.fail(unexpected(extra));
    return this.reason === undefined ? expression : this.fail(this.reason);
  }

  private fail(reason: string): Expression {
    this.reason ??= reason;
    this.position = this.tokens.length;
    return { kind: 'broken', reason: this.reason, start: this.span.start, end: this.span.end };
  }

  private take(kind: Token['kind'], ...texts: readonly string[]): Token | undefined {
    const token = this.tokens[this.position];
    if (token?.kind !== kind || !texts.includes(token.text)) return undefined;
    this.position++;
    return token;
  }

  private readJoined(word: 'or' | 'and', depth: number): Expression {
    const read = (): Expression => (word === 'or' ? this.readJoined('and', depth) : this.readNot(depth));
    let last = read();
    const { start } = last;
    const operands = [last];
    while (this.take('word', word)) {
      last = read();
      operands.push(last);
    }
    return operands.length === 1 ? last : { kind: word, operands, start, end: last.end };
  }

  private readNot(depth: number): Expression {
    if (depth > MAX_LEVELS) return this.fail(`It is nested more than ${MAX_LEVELS} levels deep.`);
    const not = this.take('word', 'not');
    if (!not) return this.readComparison(depth);
    const operand = this.readNot(depth + 1);
    return { kind: 'not', operand, start: not.start, end: operand.end };
  }

  private readComparison(depth: number): Expression {
    let last = this.readOperand(depth);
    const { start } = last;
    const operands = [last];
    const signs: Comparison[] = [];
    for (let sign = this.take('sign', ...COMPARISONS); sign; sign = this.take('sign', ...COMPARISONS)) {
      signs.push(sign.text as Comparison);
      last = this.readOperand(depth);
      operands.push(last);
    }
    return signs.length === 0 ? last : { kind: 'compare', operands, signs, start, end: last.end };
  }

  private readOperand(depth: number): Expression {
    const token = this.tokens[this.position++];
    if (!token) return this.fail('Something is missing at the end.');
    const { kind, text, start, end } = token;
    if (kind === 'variable') return { kind, variable: variableName(token), start, end };
    if (kind === 'string') return { kind: 'value', value: text, start, end };
    if (kind === 'sign' && text === '(') {
      const inner = this.readJoined('or', depth + 1);
      const close = this.take('sign', ')');
      return close ? { ...inner, start, end: close.end } : this.fail('A ( is never closed.');
    }
    if (kind !== 'word') return this.fail(unexpected(token));
    if (text === 'true' || text === 'false') return { kind: 'value', value: text === 'true', start, end };
    if (text === 'has') return this.readItem(start);
    const negative = text.startsWith('-');
    const number = readNumber(negative ? text.slice(1) : text);
    if (number !== undefined) return { kind: 'value', value: negative ? 0 - number : number, start, end };
    if (CONDITION_WORDS.includes(text)) return this.fail(`Something is missing before “${text}”.`);
    return this.fail(`Write $${text} for a variable, or "${text}" for a text.`);
  }

  private readItem(start: number): Expression {
    const item = this.tokens[this.position++];
    if (!item || !(item.kind === 'string' || (item.kind === 'word' && isWord(item.text)))) {
      return this.fail('“has” needs the name of an item.');
    }
    return { kind: 'has', item: { name: item.text, start: item.start, end: item.end }, start, end: item.end };
  }
}

function unexpected({ kind, text }: Token): string {
  if (kind === 'sign' && text === '=') return 'Write == to compare two things.';
  if (kind === 'unknown' && text.startsWith('"')) return 'A quotation mark is never closed.';
  if (kind === 'unknown' && /^[&|!]/.test(text)) return 'Write the words and, or, not.';
  return `“${kind === 'variable' ? '$' : ''}${text.slice(0, 20)}” does not belong there.`;
}
