import type { Expression, Name, Part, Response } from './tree';

/** The lists of parts that a form chooses among or wraps. */
export function childrenOf(part: Part): readonly (readonly Part[])[] {
  if (part.kind === 'choice') return part.options.map((option) => option.parts);
  if (part.kind === 'branches') return part.branches.map((branch) => branch.parts);
  return part.kind === 'chance' || part.kind === 'capital' ? [part.parts] : [];
}

/** Every text and form, outer before inner. */
export function allParts(response: Response): Part[] {
  const found: Part[] = [];
  const visit = (part: Part): void => {
    found.push(part);
    for (const parts of childrenOf(part)) parts.forEach(visit);
  };
  for (const bubble of response.bubbles) bubble.parts.forEach(visit);
  return found;
}

/** Every condition and assigned value, and all that is inside them. */
export function allExpressions(
  response: Response,
  parts: readonly Part[] = allParts(response),
): Expression[] {
  const found: Expression[] = [];
  const visit = (expression: Expression): void => {
    found.push(expression);
    if (expression.kind === 'not') visit(expression.operand);
    else if ('operands' in expression) expression.operands.forEach(visit);
  };
  for (const part of parts) {
    if (part.kind === 'branches') for (const { condition } of part.branches) if (condition) visit(condition);
  }
  for (const tag of response.tags) {
    if (tag.kind === 'if') visit(tag.condition);
    if (tag.kind === 'set') visit(tag.assignment.value);
  }
  return found;
}

export type ReferenceKind = 'speaker' | 'emotion' | 'variable' | 'item' | 'phrase';

/** Its span leaves out a `$` or `@`, and takes in an item's quotes. */
export interface Reference extends Name {
  readonly kind: ReferenceKind;
}

/** Every name that the response uses. */
export function referencesOf(response: Response, parts: readonly Part[] = allParts(response)): Reference[] {
  const found: Reference[] = [];
  const add = (kind: ReferenceKind, name: Name | undefined): void => {
    if (name) found.push({ kind, name: name.name, start: name.start, end: name.end });
  };
  for (const { cue } of response.bubbles) {
    add('speaker', cue?.speaker);
    add('emotion', cue?.emotion);
  }
  const visit = (node: Part | Expression): void => {
    if (node.kind === 'variable') add('variable', node.variable);
    if (node.kind === 'phrase') add('phrase', node.phrase);
    if (node.kind === 'has') add('item', node.item);
  };
  parts.forEach(visit);
  allExpressions(response, parts).forEach(visit);
  for (const tag of response.tags) if (tag.kind === 'set') add('variable', tag.assignment.variable);
  return found;
}
