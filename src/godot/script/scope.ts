import { bodyOf, findMethod, isDeclaration, lineage, type Method, type Script } from './script';
import { type Call, callOf, descendants, fieldOf, type Syntax, textOf } from './syntax';

/** Where an expression stands, which gives its names their meaning. */
export interface Scope {
  /** The script of the object that `self` is. */
  readonly owner: Script;
  /** The script that holds the code, which may be one that the owner extends. */
  readonly script: Script;
  readonly definition?: Syntax;
  /** What the caller passed for each parameter. */
  readonly passed: ReadonlyMap<string, Scoped>;
}

export interface Scoped {
  readonly node: Syntax;
  readonly scope: Scope;
}

export interface Meaning {
  /** Everything that is ever put in the name. */
  readonly values: readonly Scoped[];
  /** It holds its one value for good, as far as its own script goes. */
  readonly isFixed: boolean;
  readonly isConstant: boolean;
}

const CHANGING_METHODS =
  /^(append|append_array|push_back|push_front|insert|erase|remove_at|clear|pop_\w+|shuffle|reverse|sort)$/;

export function scopeOf(owner: Script, { script, definition }: Method): Scope {
  return { owner, script, definition, passed: new Map() };
}

interface Uses {
  readonly values: Syntax[];
  declaration?: Syntax;
  changes: number;
}

const usesByCode = new WeakMap<Syntax, Map<string, Uses>>();

/** What a function, or a whole script, declares and assigns. */
function usesIn(code: Syntax): Map<string, Uses> {
  const known = usesByCode.get(code);
  if (known) return known;
  const byName = new Map<string, Uses>();
  const note = (name: string, value: Syntax | undefined, declaration?: Syntax): void => {
    const uses = byName.get(name) ?? { values: [], changes: 0 };
    if (value) uses.values.push(value);
    if (declaration && !uses.declaration) uses.declaration = declaration;
    else uses.changes++;
    byName.set(name, uses);
  };
  for (const node of descendants(code)) {
    const call = node.type === 'attribute' ? callOf(node) : undefined;
    if (isDeclaration(node)) note(textOf(fieldOf(node, 'name')), fieldOf(node, 'value'), node);
    else if (node.type === 'for_statement') note(textOf(fieldOf(node, 'left')), fieldOf(node, 'right'), node);
    else if (node.type.endsWith('assignment')) {
      const target = fieldOf(node, 'left');
      note(textOf(target?.type === 'subscript' ? target.children[0] : target), fieldOf(node, 'right'));
    } else if (call && CHANGING_METHODS.test(call.method)) note(call.receiver, call.parameters.at(-1));
  }
  usesByCode.set(code, byName);
  return byName;
}

function meaningFrom({ values, declaration, changes }: Uses, scope: Scope): Meaning {
  return {
    values: values.map((node) => ({ node, scope })),
    isFixed: changes === 0 && values.length === 1 && declaration?.type !== 'for_statement',
    isConstant: declaration?.type === 'const_statement',
  };
}

export function meaningOf(name: string, scope: Scope): Meaning | undefined {
  // Most receivers are such as `C.player`, which nothing declares.
  if (name.includes('.')) return undefined;
  const local = scope.definition && usesIn(scope.definition).get(name);
  if (local?.declaration) return meaningFrom(local, scope);
  const passed = scope.passed.get(name);
  if (passed) return { values: [passed], isFixed: !local, isConstant: !local };
  const script = lineage(scope.script).find((each) => each.members.has(name));
  const member = script && usesIn(script.root).get(name);
  return member && meaningFrom(member, { owner: scope.owner, script, passed: new Map() });
}

export const nameOfParameter = (node: Syntax): string => textOf(node.children[0] ?? node);

/** The inside of the game's own function that a call runs. */
export function scopeOfCall(call: Call, scope: Scope): Scope | undefined {
  const isSuper = call.receiver === 'super' || (call.receiver === '' && call.method === 'super');
  const name = call.method === 'super' ? textOf(fieldOf(scope.definition, 'name')) : call.method;
  const owner = isSuper || call.receiver === '' ? scope.owner : scope.script.helpers.get(call.receiver);
  const method = findMethod(isSuper ? scope.script.base : owner, name);
  if (!owner || !method) return undefined;
  const inner = scopeOf(owner, method);
  const passed = new Map<string, Scoped>();
  fieldOf(method.definition, 'parameters')?.children.forEach((parameter, index) => {
    const [given, fallback] = [call.parameters[index], fieldOf(parameter, 'value')];
    if (given) passed.set(nameOfParameter(parameter), { node: given, scope });
    else if (fallback) passed.set(nameOfParameter(parameter), { node: fallback, scope: inner });
  });
  return { ...inner, passed };
}

export function statementsOf(scope: Scope): readonly Syntax[] {
  return scope.definition ? bodyOf(scope.definition) : [];
}
