import { callOf, operatorOf, type Syntax, stringOf, unwrapped } from '../syntax';

export type FormatStyle = 'percent' | 'braces';

/** An expression that makes one text out of literals and values. */
export interface Shape {
  readonly node: Syntax;
  /** What `+` joins, in order. At least one is a literal. */
  readonly parts: readonly Syntax[];
  /** `values` is what stands after `%`, or inside `.format()`. */
  readonly format?: { readonly style: FormatStyle; readonly values?: Syntax };
  /** It stands inside `tr()`. */
  readonly isTranslated?: boolean;
}

export const isLiteral = ({ type }: Syntax): boolean => type === 'string';

function joinedParts(node: Syntax): Syntax[] {
  const parts: Syntax[] = [];
  const waiting = [node];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const inner = next.type === 'parenthesized_expression' ? unwrapped(next) : next;
    // Brackets round values alone may hold a sum.
    const isJoin = operatorOf(inner) === '+' && (inner === next || inner.children.some(isLiteral));
    if (isJoin) waiting.push(...inner.children.toReversed());
    else parts.push(isLiteral(inner) ? inner : next);
  }
  return parts;
}

function withFormat(node: Syntax, template: Syntax | undefined, format: Shape['format']): Shape | undefined {
  const inner = template && shapeOf(unwrapped(template));
  return inner && !inner.format ? { ...inner, node, format } : undefined;
}

export function shapeOf(node: Syntax): Shape | undefined {
  if (isLiteral(node)) return { node, parts: [node] };
  const [first, second] = node.children;
  const operator = operatorOf(node);
  if (operator === '%') return withFormat(node, first, { style: 'percent', values: second });
  if (operator === '+') {
    const parts = joinedParts(node);
    return parts.some(isLiteral) ? { node, parts } : undefined;
  }
  const isCall = node.type === 'call' || (node.type === 'attribute' && node.children.length === 2);
  const call = isCall ? callOf(node) : undefined;
  if (!call) return undefined;
  const [given] = call.parameters;
  if (call.method === 'format' && node.type === 'attribute' && call.parameters.length === 1)
    return withFormat(node, first, { style: 'braces', values: given });
  const translates = /^(TranslationServer\.translate|E\.translate|\.a?tr)$/.test(
    `${call.receiver}.${call.method}`,
  );
  return translates && given && isLiteral(given) ? { node, parts: [given], isTranslated: true } : undefined;
}

function sidesOf(node: Syntax, isSide = false): Syntax[] {
  const inner = unwrapped(node);
  if (inner.type === 'array') return inner.children.flatMap((element) => sidesOf(element));
  if (inner.type !== 'conditional_expression') return isSide && isLiteral(inner) ? [inner] : [];
  return inner.children.flatMap((each) => (each.field === 'condition' ? [] : sidesOf(each, true)));
}

/** The strings that it chooses between to fill a gap, as in `"It is " + ("lit" if on else "dark")`. */
export function choicesIn(shape: Shape): Syntax[] {
  const choices = [...shape.parts, shape.format?.values].flatMap((value) => (value ? sidesOf(value) : []));
  // In BBCode, a gap may be for a colour's name.
  return choices.length > 0 && /\[\w+=/.test(literalText(shape)) ? [] : choices;
}

/** The text of its literals alone. */
export function literalText({ parts }: Shape): string {
  return parts.map((part) => (isLiteral(part) ? stringOf(part) : '')).join('');
}
