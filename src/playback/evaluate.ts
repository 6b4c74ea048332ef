import type { Comparison, Expression, Value } from '../markup/tree';

export interface World {
  variable(name: string): Value | undefined;
  has(item: string): boolean;
}

export function holds(expression: Expression, world: World): boolean {
  return Boolean(evaluate(expression, world));
}

/** Undefined is a variable that is not set. */
export function evaluate(expression: Expression, world: World): Value | undefined {
  switch (expression.kind) {
    case 'value':
      return expression.value;
    case 'variable':
      return world.variable(expression.variable.name);
    case 'has':
      return world.has(expression.item.name);
    case 'not':
      return !holds(expression.operand, world);
    case 'and':
      return expression.operands.every((operand) => holds(operand, world));
    case 'or':
      return expression.operands.some((operand) => holds(operand, world));
    case 'compare': {
      const values = expression.operands.map((operand) => evaluate(operand, world));
      return expression.signs.every((sign, index) => compare(values[index], sign, values[index + 1]));
    }
    case 'broken':
      return false;
  }
}

/** The smallest part to blame, of a condition that does not hold. */
export function failedPart(expression: Expression, world: World): Expression {
  const failed = expression.kind === 'and' && expression.operands.find((operand) => !holds(operand, world));
  return failed ? failedPart(failed, world) : expression;
}

function compare(leftValue: Value | undefined, sign: Comparison, rightValue: Value | undefined): boolean {
  const left = leftValue ?? (typeof rightValue === 'number' ? 0 : undefined);
  const right = rightValue ?? (typeof leftValue === 'number' ? 0 : undefined);
  if (sign === '==') return left === right;
  if (sign === '!=') return left !== right;
  let order: number;
  if (typeof left === 'number' && typeof right === 'number') order = left - right;
  else if (typeof left === 'string' && typeof right === 'string') order = orderByCodePoint(left, right);
  else return false;
  return sign === '<' ? order < 0 : sign === '<=' ? order <= 0 : sign === '>' ? order > 0 : order >= 0;
}

function orderByCodePoint(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}
