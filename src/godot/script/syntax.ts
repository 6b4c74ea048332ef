import { unescapeString } from '../resource/stringEscapes';

/** A node of tree-sitter's tree, copied out of its memory. Comments and punctuation are left out. */
export interface Syntax {
  readonly type: string;
  /** Its role in its parent, such as `name` or `body`. */
  readonly field?: string;
  readonly start: number;
  readonly end: number;
  /** Counted from 1. */
  readonly line: number;
  readonly children: readonly Syntax[];
  /** The whole script. */
  readonly source: string;
}

export interface Call {
  /** What it is called on: `C.player` in `C.player.say()`, and `''` for a plain call. */
  readonly receiver: string;
  readonly method: string;
  readonly parameters: readonly Syntax[];
}

export function textOf(node: Syntax | undefined): string {
  return node ? node.source.slice(node.start, node.end) : '';
}

export function fieldOf(node: Syntax | undefined, field: string): Syntax | undefined {
  return node?.children.find((child) => child.field === field);
}

export function* descendants(node: Syntax): Generator<Syntax> {
  const waiting = [node];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    yield next;
    for (let index = next.children.length - 1; index >= 0; index--)
      waiting.push(next.children[index] as Syntax);
  }
}

/** The expression inside a statement, an `await` and brackets. */
export function unwrapped(node: Syntax): Syntax {
  const { type } = node;
  const wraps =
    type === 'expression_statement' || type === 'await_expression' || type === 'parenthesized_expression';
  return wraps && node.children[0] ? unwrapped(node.children[0]) : node;
}

/** `+`, `==` or `not in`, for an expression that joins two others with one. */
export function operatorOf(node: Syntax): string | undefined {
  const [left, right] = node.children;
  if (node.type !== 'binary_operator' || !left || !right) return undefined;
  return node.source
    .slice(left.end, right.start)
    .replace(/#.*|\\/g, '')
    .trim()
    .replace(/\s+/g, ' ');
}

/** `PopochiuUtils.c.player` is `C.player`, and `self.x` is `x`. */
export function plainReceiver(links: readonly Syntax[]): string {
  if (links.length === 0) return '';
  const names = links.map(textOf);
  if (names[0] === 'self') names.shift();
  else if (names[0] === 'PopochiuUtils' && names[1]?.length === 1) names.splice(0, 2, names[1].toUpperCase());
  return names.join('.');
}

/** The call that an expression ends in. */
export function callOf(node: Syntax): Call | undefined {
  const expression = unwrapped(node);
  const last = expression.type === 'attribute' ? expression.children.at(-1) : expression;
  if (last?.type !== 'attribute_call' && last?.type !== 'call') return undefined;
  return {
    receiver: last === expression ? '' : plainReceiver(expression.children.slice(0, -1)),
    method: textOf(last.children[0]),
    parameters: fieldOf(last, 'arguments')?.children ?? [],
  };
}

/** What a string literal stands for. */
export function stringOf(node: Syntax | undefined): string | undefined {
  if (node?.type !== 'string' && node?.type !== 'string_name') return undefined;
  const plain = /^"([^"\\\r]*)"$/.exec(textOf(node))?.[1];
  if (plain !== undefined) return plain;
  const written = textOf(node).replaceAll('\r\n', '\n');
  const quoted = /^[r&]/.test(written) ? written.slice(1) : written;
  const quoteLength = quoted.length >= 6 && /^("""|''')/.test(quoted) ? 3 : 1;
  const inside = quoted.slice(quoteLength, -quoteLength);
  return written.startsWith('r') ? inside : unescapeString(inside);
}

/** The elements of `[...]` or of `PackedStringArray([...])`. */
export function elementsOf(node: Syntax | undefined): readonly Syntax[] | undefined {
  if (!node) return undefined;
  const call = callOf(node);
  if (call?.method === 'PackedStringArray') return call.parameters[0] ? elementsOf(call.parameters[0]) : [];
  const expression = unwrapped(node);
  return expression.type === 'array' ? expression.children : undefined;
}
