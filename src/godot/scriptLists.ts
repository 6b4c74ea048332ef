import type { Remarks } from '../formats/import/remarks';
import type { Data } from '../formats/lists/data';
import { findLists, type List } from '../formats/lists/findLists';
import { isSentence } from '../formats/text/textShape';
import { callOf, descendants, fieldOf, type Syntax, stringOf, textOf, unwrapped } from './script/syntax';

/** An array of lines, or one inside a dictionary. Its path starts with the name that the script gives it. */
export interface ScriptList extends List {
  /** The function that it stands in. */
  readonly inFunction?: string;
}

export interface LeftOut {
  readonly node: Syntax;
  readonly inFunction?: string;
}

const MAX_DEPTH = 64;
const WRAPPERS = /^(tr|atr|translate|str|String|PackedStringArray|PoolStringArray|Array)$/;
const FOR_PROGRAMMERS = /^(print\w*|push_error|push_warning|assert|export\w*)$/;
const PLACEHOLDER = /%%|%[-+\d.*]*[a-zX]/g;

/** A literal as it is, and a variable as `{$name}`. */
function filledIn(node: Syntax | undefined): string | undefined {
  const value = node && unwrapped(node);
  if (value?.type === 'integer' || value?.type === 'float') return textOf(value);
  const [inner] = (value && callOf(value)?.method === 'str' && callOf(value)?.parameters) || [];
  const name = /^(?:[\p{L}_][\p{L}\p{N}_]*\.)*([\p{L}_][\p{L}\p{N}_]*)$/u.exec(textOf(inner ?? value))?.[1];
  return stringOf(value) ?? (name && `{$${name}}`);
}

class ScriptData {
  /** The strings that have become data. */
  readonly read = new Set<Syntax>();
  private readonly constants = new Map<string, Syntax>();

  constructor(
    root: Syntax,
    private readonly remarks: Remarks,
  ) {
    for (const node of root.children) {
      const value = node.type === 'const_statement' ? fieldOf(node, 'value') : undefined;
      if (value && stringOf(value) !== undefined) this.constants.set(textOf(fieldOf(node, 'name')), value);
    }
  }

  of(whole: Syntax, depth = 0): Data {
    const node = unwrapped(whole);
    const call = callOf(node);
    if (depth > MAX_DEPTH) return null;
    if (
      call?.parameters[0] &&
      WRAPPERS.test(call.method) &&
      (call.method !== 'str' || call.parameters.length === 1)
    )
      return this.of(call.parameters[0], depth + 1);
    if (node.type === 'array') return node.children.map((child) => this.of(child, depth + 1));
    if (node.type === 'dictionary') {
      const pairs = node.children.filter(({ type }) => type === 'pair');
      return new Map(
        pairs.map(({ children }) => [
          stringOf(children[0]) ?? (textOf(children[0]).split('.').at(-1) as string),
          this.of(children.at(-1) as Syntax, depth + 1),
        ]),
      );
    }
    const literal = node.type === 'identifier' ? this.constants.get(textOf(node)) : node;
    const text = stringOf(literal);
    if (literal && text !== undefined) this.read.add(literal);
    return text ?? (node.type === 'binary_operator' ? this.workedOut(node, depth) : null);
  }

  /** `"Hi, " + name` or `"%d miles" % 9`. Null leaves its strings to be named as unread. */
  private workedOut(node: Syntax, depth: number): string | null {
    const [left, right] = node.children as [Syntax, Syntax];
    const sign = node.source.slice(left.end, right.start).trim().charAt(0);
    const piece = (each: Syntax): string | undefined => {
      const data = this.of(each, depth + 1);
      return typeof data === 'string' ? data : filledIn(each);
    };
    let parts: (string | undefined)[] = [];
    const start = sign === '+' || sign === '%' ? piece(left) : undefined;
    if (sign === '+') parts = [start, piece(right)];
    else if (start !== undefined) {
      const values = (unwrapped(right).type === 'array' ? unwrapped(right).children : [right]).map(piece);
      parts = [...values];
      const filled = start.replace(PLACEHOLDER, (mark) => (mark === '%%' ? '%' : (values.shift() ?? mark)));
      if (!parts.includes(undefined)) parts = [filled];
    }
    const hasText = [...descendants(node)].some((each) => stringOf(each) !== undefined);
    if (!hasText || parts.length === 0 || parts.includes(undefined)) {
      for (const each of descendants(node)) this.read.delete(each);
      return null;
    }
    const text = parts.join('');
    if (sign === '%' || text.includes('{$'))
      this.remarks.note(
        `line ${node.line}`,
        'The script fills values into some lines, so check how they read',
      );
    return text;
  }
}

/** What a statement calls the value that it declares or sets. */
function nameIn(node: Syntax): string | undefined {
  if (/^(\w*variable|const)_statement$/.test(node.type)) return textOf(fieldOf(node, 'name'));
  const target = /assignment$/.test(node.type) ? node.children[0] : undefined;
  const adds = /^(append|append_array|assign|push_back)$/.test(callOf(node)?.method ?? '')
    ? callOf(node)?.receiver
    : undefined;
  return (target ? textOf(target) : adds)?.replace(/^self\./, '');
}

/**
 * Every array of lines in a script, wherever it stands, apart from those in `done`.
 * It also gives the other strings that read like lines.
 */
export function listsInScript(
  root: Syntax,
  done: ReadonlySet<Syntax>,
  remarks: Remarks,
): { lists: ScriptList[]; left: LeftOut[] } {
  const data = new ScriptData(root, remarks);
  const found: ScriptList[] = [];
  const strings: LeftOut[] = [];

  function visit(node: Syntax, name: string, inFunction: string | undefined, isData: boolean): void {
    const call = node.type === 'call' || node.type === 'attribute' ? callOf(node) : undefined;
    if (done.has(node) || node.type === 'annotation' || FOR_PROGRAMMERS.test(call?.method ?? '')) return;
    if (node.type === 'string') strings.push({ node, inFunction });
    const isList = !isData && (node.type === 'array' || node.type === 'dictionary');
    if (isList)
      for (const list of findLists(data.of(node), remarks, [name])) found.push({ ...list, inFunction });
    const own = node.type === 'function_definition' ? textOf(fieldOf(node, 'name')) : undefined;
    // What a queue holds is said in turn, so it is no pool.
    const isQueue = /^(queue|cutscene)$/.test(call?.method ?? '');
    for (const child of node.children)
      visit(child, own ?? nameIn(node) ?? name, own ?? inFunction, isData || isList || isQueue);
  }

  visit(root, 'lines', undefined, false);
  const left = strings.filter(({ node }) => !data.read.has(node) && isSentence(stringOf(node) ?? ''));
  return { lists: found, left };
}
