import type { Script } from '../script/script';
import type { Syntax } from '../script/syntax';

/** The nodes round one, innermost first. */
export function ancestorsOf({ root }: Script, node: Syntax): Syntax[] {
  const holds = ({ start, end }: Syntax): boolean => start <= node.start && node.end <= end;
  const ancestors: Syntax[] = [];
  for (let each: Syntax | undefined = root; each && each !== node; each = each.children.find(holds))
    ancestors.unshift(each);
  return ancestors;
}

/** An expression with the brackets that stand round it. */
export function withBrackets(script: Script, node: Syntax): Syntax {
  const ancestors = ancestorsOf(script, node);
  const outside = ancestors.findIndex(({ type }) => type !== 'parenthesized_expression');
  return ancestors[outside - 1] ?? node;
}
