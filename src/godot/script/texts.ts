import { meaningOf, type Scope, type Scoped, scopeOfCall } from './scope';
import type { Script } from './script';
import {
  callOf,
  descendants,
  elementsOf,
  fieldOf,
  operatorOf,
  type Syntax,
  stringOf,
  textOf,
  unwrapped,
} from './syntax';

const MAX_HOPS = 12;
const MAX_TEXT_LENGTH = 100_000;

export interface PlacedText {
  readonly text: string;
  /** The expression that gives it. */
  readonly node: Syntax;
  readonly script: Script;
}

export function placed(text: string, { node, scope }: Scoped): PlacedText {
  return { text, node, script: scope.script };
}

/** Follows a name to the one expression that it stands for. */
export function settled(node: Syntax, scope: Scope, onlyConstants = false): Scoped {
  let found: Scoped = { node: unwrapped(node), scope };
  for (let hop = 0; hop < MAX_HOPS && found.node.type === 'identifier'; hop++) {
    const meaning = meaningOf(textOf(found.node), found.scope);
    const [value] = meaning?.values ?? [];
    if (!value || !meaning?.isFixed || (onlyConstants && !meaning.isConstant)) break;
    found = { node: unwrapped(value.node), scope: value.scope };
  }
  return found;
}

/** The text of an expression that can have no other. */
export function exactText(node: Syntax | undefined, scope: Scope): PlacedText | undefined {
  if (!node) return undefined;
  const start = settled(node, scope, true);
  const waiting = [start];
  let text = '';
  for (let budget = 1000; waiting.length > 0; budget--) {
    const next = waiting.pop() as Scoped;
    const piece = stringOf(next.node);
    if (budget === 0 || text.length > MAX_TEXT_LENGTH) return undefined;
    if (piece !== undefined) text += piece;
    else if (operatorOf(next.node) !== '+') return undefined;
    else waiting.push(...next.node.children.toReversed().map((part) => settled(part, next.scope, true)));
  }
  return placed(text, start);
}

/** The texts of an array whose every element is known. */
export function exactTexts(node: Syntax | undefined, scope: Scope): PlacedText[] | undefined {
  const array = node && settled(node, scope);
  const texts = array && elementsOf(array.node)?.map((element) => exactText(element, array.scope));
  return texts?.every((text) => text !== undefined) ? texts : undefined;
}

/** The array that `lines.pick_random()`, `lines[index]` or `choose(lines)` takes one of. */
export function pickedFrom(node: Syntax, scope: Scope): PlacedText[] | undefined {
  const pick = settled(node, scope, true);
  const call = callOf(pick.node);
  const isFromFirst =
    pick.node.type === 'subscript' || (call?.method === 'pick_random' && pick.node.children.length === 2);
  const texts = exactTexts(
    isFromFirst ? pick.node.children[0] : call?.parameters.length === 1 ? call.parameters[0] : undefined,
    pick.scope,
  );
  return texts?.length && call?.method !== 'format' && call?.method !== 'join' ? texts : undefined;
}

/** The parts of an expression that its text can come from. */
function sourcesOf({ node, scope }: Scoped): readonly Scoped[] {
  const here = (nodes: readonly (Syntax | undefined)[]): Scoped[] =>
    nodes.flatMap((each) => (each ? [{ node: each, scope }] : []));
  if (node.type === 'identifier') return meaningOf(textOf(node), scope)?.values ?? [];
  if (node.type === 'array' || operatorOf(node) === '+') return here(node.children);
  if (node.type === 'subscript' || operatorOf(node) === '%') return here([node.children[0]]);
  if (node.type === 'conditional_expression') return here([fieldOf(node, 'left'), fieldOf(node, 'right')]);
  if (node.type === 'dictionary') return here(node.children.map((pair) => pair.children.at(-1)));
  const call = callOf(node);
  const inner = call && scopeOfCall(call, scope);
  if (inner?.definition) {
    const returns = [...descendants(inner.definition)].filter((each) => each.type === 'return_statement');
    return returns.flatMap(({ children }) => children.map((value) => ({ node: value, scope: inner })));
  }
  if (call?.receiver === '')
    return /^(tr|atr|str|PackedStringArray)$/.test(call.method) ? here(call.parameters) : [];
  return node.type === 'attribute' ? here([node.children[0]]) : [];
}

/** Every literal that an expression may say, or say part of. */
export function possibleTexts(node: Syntax, scope: Scope): PlacedText[] {
  const texts: PlacedText[] = [];
  const seen = new Set<Syntax>();
  const visit = (each: Scoped, depth: number): void => {
    const inner = { node: unwrapped(each.node), scope: each.scope };
    if (seen.has(inner.node) || depth > 8 * MAX_HOPS) return;
    seen.add(inner.node);
    const text = stringOf(inner.node);
    if (text === undefined) for (const source of sourcesOf(inner)) visit(source, depth + 1);
    else if (text.trim() !== '') texts.push(placed(text, inner));
  };
  visit({ node, scope }, 0);
  return texts;
}
