import type { Replacement } from '../../markup/replaceSpans';
import type { Span } from '../../markup/tree';
import { InputError } from '../../project/inputError';
import { lineEndOf } from '../fileText';
import { bodyOf, type Script } from '../script/script';
import type { Syntax } from '../script/syntax';
import { ancestorsOf } from './ancestors';

/** The indentation in front of a node. Undefined when other code stands there. */
export function indentOf({ source, start }: Syntax): string | undefined {
  const before = source.slice(source.lastIndexOf('\n', start - 1) + 1, start);
  return before.trim() === '' ? before : undefined;
}

/** What separates statements at the place of this one. */
export function separatorAt(statement: Syntax): string {
  const indent = indentOf(statement);
  return indent === undefined ? '; ' : lineEndOf(statement.source) + indent;
}

export function restOfLine(source: string, from: number): string {
  const end = source.indexOf('\n', from);
  return source.slice(from, end < 0 ? source.length : end).replace(/\r$/, '');
}

/** The comments in a stretch of code. */
function commentsIn(code: string): string[] {
  const found = code.match(/("""|'''|"|')(?:\\.|(?!\1).)*\1|#[^\r\n]*/gs) ?? [];
  return found.filter((each) => each.startsWith('#'));
}

/** Takes out a statement or an element with its comma, and its lines if nothing else is on them. */
function removal(node: Syntax): Replacement {
  const { source, start } = node;
  const end = node.end + (/^[ \t]*[,;]/.exec(restOfLine(source, node.end))?.[0].length ?? 0);
  const [indent, rest] = [indentOf(node), restOfLine(source, end)];
  if (indent === undefined || rest.trim() !== '')
    return { start, end: end + rest.length - rest.trimStart().length, text: '' };
  const lineEnd = source.indexOf('\n', end);
  return { start: start - indent.length, end: lineEnd < 0 ? source.length : lineEnd + 1, text: '' };
}

/** The last on its line takes the comma or semicolon before it. A block is left with `pass`, not empty. */
function removals(parent: Syntax, leaving: ReadonlySet<Syntax>): Replacement[] {
  const { children, source } = parent;
  const isJoined = (index: number): boolean => {
    const [one, next] = [children[index], children[index + 1]];
    return !!one && !!next && /^[ \t]*[,;][ \t]*$/.test(source.slice(one.end, next.start));
  };
  const isEmptied = parent.type !== 'array' && children.every((child) => leaving.has(child));
  const stays = (index: number): boolean =>
    !leaving.has(children[index] as Syntax) || (isEmptied && index === 0);
  const endsLine = (index: number): boolean => !stays(index) && (!isJoined(index) || endsLine(index + 1));
  const followsKept = (index: number): boolean =>
    isJoined(index - 1) && (stays(index - 1) || followsKept(index - 1));
  return children.flatMap((node, index): Replacement[] => {
    if (!leaving.has(node)) return [];
    if (stays(index)) return [{ start: node.start, end: node.end, text: 'pass' }];
    const isTail = followsKept(index) && endsLine(index);
    return [isTail ? { start: (children[index - 1] as Syntax).end, end: node.end, text: '' } : removal(node)];
  });
}

/** A comment inside code that goes is put on a line of its own above it. */
function keepingComments({ source }: Script, edit: Replacement): Replacement[] {
  const kept = commentsIn(edit.text);
  const lost = commentsIn(source.slice(edit.start, edit.end)).filter((comment) => !kept.includes(comment));
  if (lost.length === 0) return [edit];
  const lineStart = source.lastIndexOf('\n', edit.start - 1) + 1;
  const indent = /^[ \t]*/.exec(restOfLine(source, lineStart))?.[0];
  const text = lost.map((comment) => indent + comment + lineEndOf(source)).join('');
  return [{ start: lineStart, end: lineStart, text }, edit];
}

interface Planned {
  readonly replacements: Replacement[];
  readonly removed: Set<Syntax>;
}

/** The edits planned so far, by script. */
export class ScriptEdits {
  private readonly planned = new Map<Script, Planned>();

  private of(script: Script): Planned {
    const planned = this.planned.get(script) ?? { replacements: [], removed: new Set() };
    this.planned.set(script, planned);
    return planned;
  }

  /** The same edit may be asked for twice, by objects that share a script. */
  replace(script: Script, { start, end }: Span, text: string): void {
    if (text === script.source.slice(start, end)) return;
    const { replacements } = this.of(script);
    if (!replacements.some((each) => each.start === start && each.end === end && each.text === text))
      replacements.push({ start, end, text });
  }

  /** Takes out a statement, or an element of an array. */
  remove(script: Script, node: Syntax): void {
    this.of(script).removed.add(node);
  }

  /** Adds code, given with tabs, to the end of a script, in the script's own indentation and line ends. */
  append(script: Script, lines: readonly string[]): void {
    const { source } = script;
    const indents = [...script.functions.values()].flatMap(bodyOf).map(indentOf);
    const unit = indents.find(Boolean) ?? /\n([ \t]+)[^\s#]/.exec(source)?.[1] ?? '\t';
    const code = lines.map((line) => line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
    this.replace(
      script,
      { start: source.length, end: source.length },
      ['', '', ...code, ''].join(lineEndOf(source)),
    );
  }

  /** Each script that changes, with its edits in order. */
  *[Symbol.iterator](): Iterator<[Script, Replacement[]]> {
    for (const [script, { replacements, removed }] of this.planned) {
      const parents = new Set([...removed].flatMap((node) => ancestorsOf(script, node).slice(0, 1)));
      const edits = [...replacements, ...[...parents].flatMap((parent) => removals(parent, removed))]
        .flatMap((edit) => keepingComments(script, edit))
        .sort((one, other) => one.start - other.start || one.end - other.end);
      if (edits.some(({ start }, index) => start < (edits[index - 1]?.end ?? 0)))
        throw new InputError(
          `Two edits would change the same code in ${script.path}, so nothing was written. Write them one at a time.`,
        );
      yield [script, edits];
    }
  }
}
