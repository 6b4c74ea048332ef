import { operatorOf, type Syntax } from './syntax';

const LOOSEST_FIRST = [
  'as',
  'or ||',
  'and &&',
  'not !',
  'in',
  '== != < <= > >=',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / %',
];
const STRENGTHS = new Map(
  LOOSEST_FIRST.flatMap((operators, strength) =>
    operators.split(' ').map((each) => [each, strength] as const),
  ),
);

const isOperation = ({ type }: Syntax): boolean => type === 'binary_operator' || type === 'unary_operator';

function strengthOf(node: Syntax): number {
  const { source, start, children } = node;
  if (node.type === 'unary_operator')
    return /^(not|!)/.test(source.slice(start, children[0]?.start)) ? (STRENGTHS.get('not') ?? 0) : Infinity;
  return STRENGTHS.get(operatorOf(node)?.replace('not in', 'in') ?? '') ?? Infinity;
}

/** Makes `outer`, whose first child is an operation, apply to that operation's last operand alone. */
function pushedIn(outer: Syntax, operation: Syntax): Syntax {
  const operand = operation.children.at(-1) as Syntax;
  const isChain = outer.type === 'attribute' && operand.type === 'attribute';
  const head = isChain ? operand.children : [{ ...operand, field: operation.field }];
  const inner = regrouped({
    ...outer,
    field: operand.field,
    start: operand.start,
    line: operand.line,
    children: [...head, ...outer.children.slice(1)],
  });
  return {
    ...operation,
    field: outer.field,
    end: outer.end,
    children: [...operation.children.slice(0, -1), inner],
  };
}

/** The grammar reads `a + B.c.d` as `(a + B.c).d`. This gives such a node as Godot reads it. */
export function regrouped(node: Syntax): Syntax {
  const [first] = node.children;
  if (!first || !isOperation(first) || first.children.length === 0) return node;
  const isMisread =
    node.type === 'attribute' || (node.type === 'binary_operator' && strengthOf(first) < strengthOf(node));
  return isMisread ? pushedIn(node, first) : node;
}
