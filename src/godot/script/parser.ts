import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { InputError } from '../../project/inputError';
import { blanked, mended } from './mendScript';
import { regrouped } from './regroup';
import { startTreeSitter } from './startTreeSitter';
import type { Syntax } from './syntax';

const MAX_DEPTH = 400;
const NONE: readonly Syntax[] = [];
/** Nothing inside these is wanted, and each step of the cursor is slow. */
const LEAVES = new Set(['string', 'identifier', 'name', 'integer']);
/** tree-sitter reports every hundred steps. This is some 400,000 lines of arrays, within 300 MB. */
const MAX_REPORTS = 20_000;

export interface ParsedScript {
  readonly root: Syntax;
  /** The line of its first mistake. */
  readonly faultLine?: number;
}

export type ScriptParser = (source: string) => ParsedScript;

const isPassedOver = (type: string): boolean =>
  type === 'comment' || type === 'line_continuation' || type.startsWith('region_');

/** The children of these have no roles to ask for. */
const LISTS = new Set(['source', 'body', 'arguments', 'array', 'attribute', 'expression_statement']);

/** The name of a type of node. Undefined for punctuation, keywords and comments. */
type TypeNamer = (id: number) => string | undefined;

function typeNamer(language: Language): TypeNamer {
  const names = language.types.map((name, id) =>
    language.nodeTypeIsNamed(id) && !isPassedOver(name) ? name : undefined,
  );
  return (id) => (id < language.nodeTypeCount ? names[id] : 'ERROR');
}

function copyTree(cursor: TreeCursor, typeOf: TypeNamer, source: string, hasError: boolean): ParsedScript {
  let faultLine: number | undefined;
  let [line, nextLineEnd] = [1, source.indexOf('\n')];
  // The children of every open node. An array of its own would keep spare room, and a large game has many.
  const copied: Syntax[] = [];

  function copy(type: string, field: string | undefined, depth: number): Syntax {
    if (depth > MAX_DEPTH) throw new InputError(`Line ${line} nests more than ${MAX_DEPTH} deep.`);
    const { startIndex: start, endIndex: end } = cursor;
    for (; nextLineEnd >= 0 && nextLineEnd < start; line++)
      nextLineEnd = source.indexOf('\n', nextLineEnd + 1);
    const node = { type, field, start, end, line, children: NONE, source };
    if (type === 'ERROR') faultLine ??= line;
    if (LEAVES.has(type) || !cursor.gotoFirstChild()) return node;
    const first = copied.length;
    const hasRoles = !LISTS.has(type);
    do {
      if (hasError && cursor.nodeIsMissing) faultLine ??= line;
      const inner = typeOf(cursor.nodeTypeId);
      if (inner === undefined) continue;
      copied.push(copy(inner, hasRoles ? (cursor.currentFieldName ?? undefined) : undefined, depth + 1));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    node.children = copied.splice(first);
    return regrouped(node);
  }

  const root = copy(cursor.nodeType, undefined, 0);
  return { root, faultLine: faultLine ?? (hasError ? line : undefined) };
}

function stringsIn({ type, children }: Syntax): number {
  if (type === 'ERROR') return 0;
  return children.reduce((count, child) => count + stringsIn(child), type === 'string' ? 1 : 0);
}

/** How many of a script's strings stand in a declaration, where they can be understood. */
const soundStrings = ({ children }: Syntax): number =>
  children
    .filter(({ type }) => /_definition$|(variable|const)_statement$/.test(type))
    .reduce((count, node) => count + stringsIn(node), 0);

/** Godot lets a comment have any indentation, but the grammar ends the block there. Offsets are kept. */
function withoutCommentLines(source: string): string {
  return source.replace(/(?<![^\n])[ \t]*#[^\r\n]*/g, blanked);
}

/**
 * Puts what Godot accepts and the grammar does not into a form that it does, of the same length: names
 * outside ASCII, names that were keywords in Godot 3, `{"key" = value}`, and annotations before `extends`.
 */
function forGrammar(source: string): string {
  return source
    .replace(/[^\p{ASCII}\P{ID_Continue}]/gu, (letter) => 'Z'.repeat(letter.length))
    .replace(/(?<![@\w])(?:(?:remote|master|puppet)(?:sync)?|export|onready|setget|tool)\b/g, (name) =>
      name.toUpperCase(),
    )
    .replace(/(["'][ \t]*)=(?!=)/g, '$1:')
    .replace(
      /^\uFEFF?(?:@\w+(?:\([^()\n]*\))?[ \t]+)+(?=(?:extends|class_name)\s)/gm,
      (annotations) => `${annotations.slice(0, -1)}\n`,
    );
}

/** Takes tree-sitter and its GDScript grammar, both as WebAssembly. */
export async function createScriptParser(runtime: Uint8Array, grammar: Uint8Array): Promise<ScriptParser> {
  await startTreeSitter(runtime);
  const language = await Language.load(grammar);
  const [parser, typeOf] = [new Parser().setLanguage(language), typeNamer(language)];
  function parse(source: string, shown: string): ParsedScript {
    let reports = 0;
    const tree = parser.parse(shown, null, { progressCallback: () => ++reports > MAX_REPORTS });
    if (!tree) {
      parser.reset();
      throw new InputError('It is too long for a script. Split it into several.');
    }
    const cursor = tree.walk();
    try {
      return copyTree(cursor, typeOf, source, tree.rootNode.hasError);
    } finally {
      cursor.delete();
      tree.delete();
    }
  }
  return (source) => {
    const shown = forGrammar(source);
    const parsed = parse(source, withoutCommentLines(shown));
    if (parsed.faultLine === undefined) return parsed;
    // A line that starts with `#` may have been the end of a long string.
    const whole = parse(source, shown);
    if (whole.faultLine === undefined) return whole;
    const isSound = (text: string): boolean => parse(text, text).faultLine === undefined;
    const damaged = withoutCommentLines(shown);
    const sound = mended(damaged, isSound);
    const { root } = parse(source, sound);
    if (soundStrings(root) < soundStrings(parsed.root)) return parsed;
    const rows = damaged.split('\n');
    return {
      root,
      faultLine: sound.split('\n').findIndex((row, index) => row !== rows[index]) + 1 || parsed.faultLine,
    };
  };
}
