import type { Statement, Term } from './tree';
import type { Compound } from './words/names';

/** The lists of statements directly inside one. */
export function bodiesOf(statement: Statement): (readonly Statement[])[] {
  if (statement.kind === 'branch') return statement.arms.map(({ body }) => body);
  return statement.kind === 'for' || statement.kind === 'while' ? [statement.body] : [];
}

function termsOf(statement: Statement): (Term | undefined)[] {
  switch (statement.kind) {
    case 'say':
      return [statement.speaker, ...(statement.gaps ?? []).map(({ value }) => value)];
    case 'branch':
      return [statement.subject, ...statement.arms.flatMap(({ when, is = [] }) => [when, ...is])];
    case 'set':
      return [statement.target, statement.value];
    case 'local':
    case 'return':
      return [statement.value];
    case 'do':
      return [statement.call];
    case 'for':
      return [statement.over];
    case 'while':
      return [statement.when];
    default:
      return [];
  }
}

function partsOf(term: Compound): readonly (Term | undefined)[] {
  switch (term.kind) {
    case 'name':
    case 'not':
    case 'is':
      return [term.of];
    case 'call':
      return [term.of, ...(term.with ?? [])];
    case 'index':
      return [term.of, term.at];
    case 'operation':
      return [term.left, term.right];
    case 'either':
      return [term.when, term.yes, term.no];
    case 'list':
      return term.items;
    case 'dictionary':
      return term.entries.flat();
    case 'line':
      return (term.gaps ?? []).map(({ value }) => value);
    default:
      return [];
  }
}

export interface Visitor {
  statement?(statement: Statement): void;
  term?(term: Term): void;
}

export function visitTerm(term: Term | undefined, visitor: Visitor): void {
  if (term === undefined) return;
  visitor.term?.(term);
  if (term === null || typeof term !== 'object') return;
  if (term.kind === 'function') visitStatements(term.body, visitor);
  for (const part of partsOf(term)) visitTerm(part, visitor);
}

/** Every statement and term, at any depth and inside lambdas too. */
export function visitStatements(statements: readonly Statement[], visitor: Visitor): void {
  for (const statement of statements) {
    visitor.statement?.(statement);
    for (const term of termsOf(statement)) visitTerm(term, visitor);
    for (const body of bodiesOf(statement)) visitStatements(body, visitor);
  }
}
