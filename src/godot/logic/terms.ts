import { type Gap, type Named, OPERATORS, type Statement, type Term } from '../../playback/script/tree';
import { termOf } from '../../playback/script/words/names';
import type { ScriptSite, Spot } from '../script/sites';
import { fieldOf, operatorOf, type Syntax, stringOf, textOf } from '../script/syntax';

/** What reading one script into a tree needs. */
export interface TreeContext {
  /** The path of the object that has the script. */
  readonly owner: string;
  readonly spots: ReadonlyMap<Syntax, Spot>;
  /** The key of the script at a path as the script writes it. */
  scriptAt(reference: string): string | undefined;
  body(block: Syntax | undefined): Statement[];
}

const MAX_SOURCE = 120;
const SPELLINGS = new Map([
  ['&&', 'and'],
  ['||', 'or'],
]);

/** Its spaces and comments are evened out, so that tidying a script changes nothing in the project. */
export function unknownOf(node: Syntax): { kind: 'unknown'; source: string } {
  const source = textOf(node)
    .slice(0, 10 * MAX_SOURCE)
    .replace(/\s#.*/g, '')
    .replace(/\s+/g, ' ');
  return { kind: 'unknown', source: source.slice(0, MAX_SOURCE) };
}

export const floatOf = (value: number): Term => (Number.isInteger(value) ? { kind: 'float', value } : value);

function numberOf(node: Syntax): Term {
  const value = Number(textOf(node).replaceAll('_', ''));
  if (!Number.isFinite(value)) return unknownOf(node);
  return node.type === 'float' ? floatOf(value) : value;
}

/** `holder.name`, as one dotted name where it can be. */
function dotted(holder: Term, name: string): { name: string; of?: Term } {
  const before = termOf(holder, 'name');
  if (!before) return { name, of: holder };
  if (before.name === 'PopochiuUtils' && name.length === 1) return { name: name.toUpperCase() };
  return { name: `${before.name}.${name}`, ...(before.of !== undefined && { of: before.of }) };
}

function callOf(target: { name: string; of?: Term }, node: Syntax, context: TreeContext): Term {
  const given = (fieldOf(node, 'arguments')?.children ?? []).map((each) => readTerm(each, context));
  const [first] = given;
  const isLoad = /^(pre)?load$/.test(target.name) && typeof first === 'string';
  const script = isLoad ? context.scriptAt(first) : undefined;
  if (script !== undefined) return { kind: 'script', script };
  return { kind: 'call', ...target, ...(given.length > 0 && { with: given }) };
}

function indexOf(of: Term, node: Syntax, context: TreeContext): Term {
  return { kind: 'index', of, at: readTerm(fieldOf(node, 'arguments')?.children[0], context) };
}

function chainOf({ children: [first, ...links] }: Syntax, context: TreeContext): Term {
  let term = readTerm(first, context);
  for (const link of links) {
    const target = dotted(term, textOf(link.children[0] ?? link));
    term = link.type === 'attribute_call' ? callOf(target, link, context) : { kind: 'name', ...target };
    if (link.type === 'attribute_subscript') term = indexOf(term, link, context);
  }
  return term;
}

/** Only a climb through the scene's tree is likely to miss what it is cast to, and so give null. */
function castOf(of: Term, type: string): Term {
  const mayMiss = type.startsWith('Popochiu') && termOf(of, 'call')?.name === 'get_parent';
  return mayMiss ? { kind: 'either', when: { kind: 'is', of, type }, yes: of, no: null } : of;
}

function binaryOf(node: Syntax, context: TreeContext): Term {
  const written = operatorOf(node) ?? '';
  const left = readTerm(node.children[0], context);
  if (written === 'as') return castOf(left, textOf(node.children[1]));
  const plain = written.replace(/^not | not$/, '');
  const sign = OPERATORS.find((each) => each === (SPELLINGS.get(plain) ?? plain));
  if (!sign && plain !== 'is') return unknownOf(node);
  const term: Term = sign
    ? { kind: 'operation', sign, left, right: readTerm(node.children[1], context) }
    : { kind: 'is', of: left, type: textOf(node.children[1]) };
  return plain === written ? term : { kind: 'not', of: term };
}

function unaryOf(node: Syntax, context: TreeContext): Term {
  const of = readTerm(node.children[0], context);
  const sign = node.source.charAt(node.start);
  if (sign === 'n' || sign === '!') return { kind: 'not', of };
  if (sign !== '-') return sign === '+' ? of : unknownOf(node);
  return typeof of === 'number' ? 0 - of : { kind: 'operation', sign: '*', left: -1, right: of };
}

function entryOf(pair: Syntax, context: TreeContext): [Term, Term] {
  const [key, value] = [pair.children[0], pair.children.at(-1)];
  const isNamed =
    key?.type === 'identifier' && pair.source.slice(key.end, value?.start).trim().startsWith('=');
  return [isNamed ? textOf(key) : readTerm(key, context), readTerm(value, context)];
}

export function parametersOf(node: Syntax, context: TreeContext): { parameters?: Named[] } {
  const list = node.children.find(({ type }) => type === 'parameters');
  const parameters = (list?.children ?? []).map((parameter): Named => {
    const value = fieldOf(parameter, 'value');
    return {
      name: textOf(parameter.children[0] ?? parameter),
      ...(value && { value: readTerm(value, context) }),
    };
  });
  return parameters.length > 0 ? { parameters } : {};
}

/** A gap whose value is given elsewhere stays as it is written, for the script to fill in there. */
export function gapsOf(line: string, { pieces, format }: ScriptSite, context: TreeContext): Gap[] {
  const joined = pieces.flatMap((piece) =>
    'gap' in piece ? [{ line, name: piece.gap, value: readTerm(piece.value, context) }] : [],
  );
  const filled = (format?.placeholders ?? []).map(({ gap: name, written, value: node }): Gap => {
    if (!node) return { line, name, value: written };
    const value = readTerm(node, context);
    const isPlain = written === '%s' || !written.startsWith('%');
    return {
      line,
      name,
      value: isPlain ? value : { kind: 'operation', sign: '%', left: written, right: value },
    };
  });
  return [...joined, ...filled];
}

function lineOf(id: string, node: Syntax, site: ScriptSite, context: TreeContext): Term {
  const gaps = gapsOf(id, site, context);
  const line: Term = {
    kind: 'line',
    id,
    ...(gaps.length > 0 && { gaps }),
    ...(site.form === 'queue' && { cued: true }),
  };
  // The values come as a whole, in a list or a dictionary that has a name.
  const isUnfilled = site.format?.placeholders.some(({ value }) => !value);
  if (isUnfilled && operatorOf(node) === '%')
    return { kind: 'operation', sign: '%', left: line, right: readTerm(node.children[1], context) };
  const last = node.children.at(-1);
  return isUnfilled && last?.type === 'attribute_call'
    ? callOf({ name: 'format', of: line }, last, context)
    : line;
}

export function readTerm(node: Syntax | undefined, context: TreeContext): Term {
  if (!node) return null;
  const spot = context.spots.get(node);
  if (spot?.id !== undefined && spot.site.text === node) return lineOf(spot.id, node, spot.site, context);
  const part = (field: string): Term => readTerm(fieldOf(node, field), context);
  const [first] = node.children;
  switch (node.type) {
    case 'null':
      return null;
    case 'true':
    case 'false':
      return node.type === 'true';
    case 'integer':
    case 'float':
      return numberOf(node);
    case 'string':
    case 'string_name':
      return stringOf(node) ?? '';
    case 'node_path':
      return textOf(node).slice(2, -1);
    case 'get_node':
      return { kind: 'call', name: 'get_node', with: [textOf(node).replace(/^\$|["']/g, '')] };
    case 'identifier':
      return { kind: 'name', name: textOf(node) };
    case 'parenthesized_expression':
    case 'expression_statement':
      return readTerm(first, context);
    case 'await_expression': {
      const awaited = readTerm(first, context);
      return termOf(awaited, 'call') ?? { kind: 'call', name: 'await', with: [awaited] };
    }
    case 'attribute':
      return chainOf(node, context);
    case 'call':
      return first?.type === 'identifier' ? callOf({ name: textOf(first) }, node, context) : unknownOf(node);
    case 'subscript':
      return indexOf(readTerm(first, context), node, context);
    case 'binary_operator':
      return binaryOf(node, context);
    case 'unary_operator':
      return unaryOf(node, context);
    case 'conditional_expression':
      return {
        kind: 'either',
        when: part('condition'),
        yes: readTerm(first, context),
        no: readTerm(node.children[2], context),
      };
    case 'array':
      return { kind: 'list', items: node.children.map((item) => readTerm(item, context)) };
    case 'dictionary':
      return { kind: 'dictionary', entries: node.children.map((pair) => entryOf(pair, context)) };
    case 'lambda':
      return { kind: 'function', ...parametersOf(node, context), body: context.body(fieldOf(node, 'body')) };
    default:
      return unknownOf(node);
  }
}

const EMPTY_VALUES: readonly (readonly [RegExp, Term])[] = [
  [/^bool$/, false],
  [/^int$/, 0],
  [/^float$/, { kind: 'float', value: 0 }],
  [/^(String|StringName)$/, ''],
  [/^(Packed\w+)?Array\b/, { kind: 'list', items: [] }],
  [/^Dictionary\b/, { kind: 'dictionary', entries: [] }],
  [/^(Vector|Color|Rect|Transform)/, { kind: 'unknown', source: 'its default' }],
];

/** A variable or a constant, with the value that it starts with. */
export function declarationOf(node: Syntax, context: TreeContext): Named {
  const [name, type, given] = [
    textOf(fieldOf(node, 'name')),
    textOf(fieldOf(node, 'type')),
    fieldOf(node, 'value'),
  ];
  const value = given
    ? readTerm(given, context)
    : (EMPTY_VALUES.find(([pattern]) => pattern.test(type))?.[1] ?? null);
  if (value === null) return { name };
  return { name, value: type === 'float' && typeof value === 'number' ? floatOf(value) : value };
}
