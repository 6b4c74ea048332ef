import type { Named, Routine, ScriptTree, Statement, Term } from '../../playback/script/tree';
import { termOf } from '../../playback/script/words/names';
import { isDeclaration } from '../script/script';
import { fieldOf, type Syntax, textOf } from '../script/syntax';
import { BodyReader } from './statements';
import { declarationOf, parametersOf, readTerm, type TreeContext } from './terms';

type Context = Omit<TreeContext, 'body'>;

export const SIGNAL: Term = { kind: 'call', name: 'Signal' };

const inFunction = (context: Context): TreeContext => new BodyReader(context).context;

function routineOf(name: string, node: Syntax, outer: Context): Routine {
  const context = inFunction(outer);
  return { name, ...parametersOf(node, context), body: context.body(fieldOf(node, 'body')) };
}

function accessorsOf(declaration: Syntax, context: Context): Routine[] {
  return (fieldOf(declaration, 'setget')?.children ?? []).map((node): Routine => {
    const isSetter = node.type.startsWith('set');
    const name = `${isSetter ? 'set' : 'get'}:${textOf(fieldOf(declaration, 'name'))}`;
    if (node.type.endsWith('_body')) return routineOf(name, node, context);
    const call = { kind: 'call', name: textOf(node) } as const;
    if (!isSetter) return { name, body: [{ kind: 'return', value: call }] };
    const body: Statement[] = [{ kind: 'do', call: { ...call, with: [{ kind: 'name', name: 'value' }] } }];
    return { name, parameters: [{ name: 'value' }], body };
  });
}

function enumOf(node: Syntax, context: TreeContext): Named[] {
  let last: Term = -1;
  const entries = (fieldOf(node, 'body')?.children ?? []).map((entry): [string, Term] => {
    const given = fieldOf(entry, 'right');
    const next: Term =
      typeof last === 'number' ? last + 1 : { kind: 'operation', sign: '+', left: last, right: 1 };
    last = given ? readTerm(given, context) : next;
    return [textOf(fieldOf(entry, 'left')), last];
  });
  const name = textOf(fieldOf(node, 'name'));
  return name
    ? [{ name, value: { kind: 'dictionary', entries } }]
    : entries.map(([each, value]) => ({ name: each, value }));
}

/** Popochiu's own lines for an object's state, which the runner knows without them. */
function isStateLink({ name, value }: Named): boolean {
  if (name === 'Data') return !!termOf(value, 'script')?.script.endsWith('_state.gd');
  return name === 'state' && /^(pre)?load$/.test(termOf(value, 'call')?.name ?? '');
}

/** A whole script, and then its inner classes, each with its key. */
export function readTrees(key: string, nodes: readonly Syntax[], context: Context): [string, ScriptTree][] {
  const members: Named[] = [];
  const functions: Routine[] = [];
  const inner: [string, ScriptTree][] = [];
  const enums = new Set(
    nodes.filter(({ type }) => type === 'enum_definition').map((node) => textOf(fieldOf(node, 'name'))),
  );
  const outside = inFunction(context);
  for (const node of nodes) {
    const name = textOf(fieldOf(node, 'name'));
    if (node.type === 'function_definition') functions.push(routineOf(name, node, context));
    else if (node.type === 'constructor_definition') functions.push(routineOf('_init', node, context));
    else if (node.type === 'signal_statement') members.push({ name, value: SIGNAL });
    else if (node.type === 'enum_definition') members.push(...enumOf(node, outside));
    else if (node.type === 'class_definition') {
      const base = textOf(fieldOf(node, 'extends')?.children[0]);
      const [own, ...deeper] = readTrees(`${key}::${name}`, fieldOf(node, 'body')?.children ?? [], context);
      const isSibling = members.some((member) => member.name === base);
      if (own) inner.push([own[0], { ...own[1], ...(isSibling && { base: `${key}::${base}` }) }], ...deeper);
      members.push({ name, value: { kind: 'script', script: `${key}::${name}` } });
    } else if (isDeclaration(node)) {
      const member = declarationOf(node, outside);
      const isEnum =
        name !== '' &&
        member.value === undefined &&
        !!fieldOf(node, 'type') &&
        enums.has(textOf(fieldOf(node, 'type')));
      if (!isStateLink(member)) members.push(isEnum ? { name, value: 0 } : member);
      functions.push(...accessorsOf(node, context));
    }
  }
  return [[key, { members, functions }], ...inner];
}
