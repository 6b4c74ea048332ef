import { type Replacement, replaceSpans } from '../../markup/replaceSpans';
import { lineEndOf } from '../fileText';
import { bodyOf, type Script } from '../script/script';
import type { Syntax } from '../script/syntax';

export interface ScriptEdit extends Replacement {
  readonly script: Script;
}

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

/** Takes out a node up to `end`, and its lines with it if nothing else is on them. */
export function removal(script: Script, node: Syntax, end = node.end): ScriptEdit {
  const { source, start } = node;
  const indent = indentOf(node);
  const rest = restOfLine(source, end);
  if (indent === undefined || rest.trim() !== '') {
    return { script, start, end: end + rest.length - rest.trimStart().length, text: '' };
  }
  const lineStart = start - indent.length;
  const lineEnd = source.indexOf('\n', end);
  return { script, start: lineStart, end: lineEnd < 0 ? source.length : lineEnd + 1, text: '' };
}

/** Adds code, given with tabs, to the end of a script, in the script's own indentation and line ends. */
export function appended(script: Script, lines: readonly string[]): ScriptEdit {
  const { source } = script;
  const indents = [...script.functions.values()].flatMap(bodyOf).map(indentOf);
  const unit = indents.find(Boolean) ?? /\n([ \t]+)[^\s#]/.exec(source)?.[1] ?? '\t';
  const code = lines.map((line) => line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
  return {
    script,
    start: source.length,
    end: source.length,
    text: ['', '', ...code, ''].join(lineEndOf(source)),
  };
}

/** The edits planned so far, by script. */
export class ScriptEdits {
  readonly byScript = new Map<Script, ScriptEdit[]>();

  /** Takes all of them, or none if one would touch code that an earlier edit changes differently. */
  add(edits: readonly ScriptEdit[]): boolean {
    const planned = ({ script }: ScriptEdit): ScriptEdit[] => this.byScript.get(script) ?? [];
    const fresh = edits.filter(
      (edit) =>
        !planned(edit).some(
          ({ start, end, text }) => start === edit.start && end === edit.end && text === edit.text,
        ),
    );
    if (fresh.some((edit) => planned(edit).some(({ start, end }) => start < edit.end && edit.start < end)))
      return false;
    for (const edit of fresh) this.byScript.set(edit.script, [...planned(edit), edit]);
    return true;
  }

  sourceOf(script: Script): string {
    return replaceSpans(script.source, this.byScript.get(script) ?? []);
  }
}
