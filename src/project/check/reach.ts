import { isByChance, type Mode } from '../../markup/modes';
import type { Expression, Value } from '../../markup/tree';
import { holds } from '../../playback/evaluate';
import type { PreparedLine } from '../../playback/prepare';

const MAX_TRIALS = 512;

/**
 * Tries values on each side of every constant that the conditions name. Gives whether they all hold
 * together `always` or `never`, or undefined when that depends or cannot be told.
 */
export function outlook(conditions: readonly Expression[]): 'always' | 'never' | undefined {
  const trials = new Map<string, (Value | undefined)[]>();
  let isKnowable = true;
  const valuesOf = (key: string): (Value | undefined)[] => {
    const values = trials.get(key) ?? (key.startsWith('$') ? [true, false, undefined] : [true, false]);
    trials.set(key, values);
    return values;
  };
  const visit = (expression: Expression): void => {
    if (expression.kind === 'broken') isKnowable = false;
    else if (expression.kind === 'variable') valuesOf(`$${expression.variable.name}`);
    else if (expression.kind === 'has') valuesOf(` ${expression.item.name}`);
    else if (expression.kind === 'not') visit(expression.operand);
    else if (expression.kind !== 'value') expression.operands.forEach(visit);
    if (expression.kind !== 'compare') return;
    const [variable, ...more] = expression.operands.filter((operand) => operand.kind === 'variable');
    if (more.length > 0) isKnowable = false;
    for (const operand of expression.operands) {
      if (!variable || operand.kind !== 'value') continue;
      const { value } = operand;
      const near =
        typeof value === 'number'
          ? [value - 1e-7, value + 1e-7]
          : typeof value === 'string'
            ? ['', `${value}\0`]
            : [];
      valuesOf(`$${variable.variable.name}`).push(value, ...near);
      if (typeof value === 'number' && Math.abs(value) > 1e8) isKnowable = false;
    }
  };
  conditions.forEach(visit);

  const count = [...trials.values()].reduce((product, values) => product * values.length, 1);
  if (!isKnowable || count > MAX_TRIALS) return undefined;
  const values = new Map<string, Value | undefined>();
  const world = {
    variable: (name: string) => values.get(`$${name}`),
    has: (item: string) => values.get(` ${item}`) === true,
  };
  const results = new Set<boolean>();
  for (let trial = 0; trial < count && results.size < 2; trial++) {
    let rest = trial;
    for (const [key, options] of trials) {
      values.set(key, options[rest % options.length]);
      rest = Math.floor(rest / options.length);
    }
    results.add(conditions.every((condition) => holds(condition, world)));
  }
  return results.size === 2 ? undefined : results.has(true) ? 'always' : 'never';
}

/** Why each of a pool's tagged lines can never be picked, for those that cannot. */
export function unreachable(mode: Mode, lines: readonly PreparedLine[]): Map<PreparedLine, string> {
  const reasons = new Map<PreparedLine, string>();
  let blocksElse = false;
  for (const line of lines) {
    const when = line.conditions.length > 0 ? outlook(line.conditions) : undefined;
    if (line.weight === 0 && isByChance(mode) && !line.isFirst) reasons.set(line, 'its weight is 0');
    else if (when === 'never') reasons.set(line, 'its condition can never hold');
    else if (when === 'always' && !line.isElse && !line.isOnce && !line.isFirst && mode !== 'once')
      blocksElse = true;
  }
  for (const line of blocksElse ? lines : []) {
    if (line.isElse) reasons.set(line, 'another line’s #if always holds');
  }
  return reasons;
}
