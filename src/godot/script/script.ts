import type { ParsedScript } from './parser';
import { fieldOf, type Syntax, stringOf, textOf } from './syntax';

export interface Script extends ParsedScript {
  readonly path: string;
  readonly source: string;
  readonly className?: string;
  /** What follows `extends`: a class's name, or a path. */
  readonly parent?: { readonly name: string; readonly isPath: boolean };
  readonly functions: ReadonlyMap<string, Syntax>;
  /** The statements that declare its variables and constants. */
  readonly members: ReadonlyMap<string, Syntax>;
  /** For a script embedded in the scene at `path`: how many of the scene's lines stand above it. */
  readonly linesAbove?: number;
  /** The game's own script that it extends. */
  base?: Script;
  /** The game's scripts that it calls, by how it names them: `Util` or `R.Pier`. */
  readonly helpers: Map<string, Script>;
}

const MEMBER_TYPES = new Set([
  'variable_statement',
  'const_statement',
  'export_variable_statement',
  'onready_variable_statement',
]);

export const isDeclaration = (node: Syntax): boolean => MEMBER_TYPES.has(node.type);

export function scriptOf(path: string, parsed: ParsedScript, linesAbove?: number): Script {
  const statements = parsed.root.children;
  const byName = (nodes: Syntax[]): Map<string, Syntax> =>
    new Map(nodes.map((node) => [textOf(fieldOf(node, 'name')), node]));
  const naming = statements.find((node) => node.type === 'class_name_statement');
  const heading = [...statements, ...(naming?.children ?? [])].find(
    (node) => node.type === 'extends_statement',
  );
  const parent = heading?.children[0];
  return {
    root: parsed.root,
    faultLine: parsed.faultLine,
    path,
    linesAbove,
    source: parsed.root.source,
    className: naming && textOf(fieldOf(naming, 'name')),
    parent: parent && { name: stringOf(parent) ?? textOf(parent), isPath: parent.type === 'string' },
    functions: byName(statements.filter((node) => node.type === 'function_definition')),
    members: byName(statements.filter(isDeclaration)),
    helpers: new Map(),
  };
}

/** A script and those it extends, nearest first. */
export function lineage(script: Script | undefined): Script[] {
  const scripts = new Set<Script>();
  for (let each = script; each && !scripts.has(each); each = each.base) scripts.add(each);
  return [...scripts];
}

export interface Method {
  readonly script: Script;
  readonly definition: Syntax;
}

export function findMethod(from: Script | undefined, name: string): Method | undefined {
  for (const script of lineage(from)) {
    const definition = script.functions.get(name);
    if (definition) return { script, definition };
  }
  return undefined;
}

export function bodyOf(definition: Syntax): readonly Syntax[] {
  return fieldOf(definition, 'body')?.children ?? [];
}

export function lineIn(script: Script, node: Syntax): number {
  return node.line + (script.linesAbove ?? 0);
}
