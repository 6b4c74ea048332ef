import { InputError } from '../project/inputError';
import type { Folder } from './folder';
import { pathParts } from './folderPath';

/** A function is called only when its file is read. */
export type FileContent = string | Uint8Array | (() => Uint8Array | Promise<Uint8Array>);

type Tree = Map<string, Tree | FileContent>;

/** A folder that lives in memory. Writing to it changes nothing that it was made from. */
export function memoryFolder(name: string, files: Iterable<readonly [string, FileContent]> = []): Folder {
  const root: Tree = new Map();

  function find(parts: readonly string[]): Tree | FileContent | undefined {
    let entry: Tree | FileContent | undefined = root;
    for (const part of parts) entry = entry instanceof Map ? entry.get(part) : undefined;
    return entry;
  }

  function put(path: string, content: FileContent): void {
    const parts = pathParts(path);
    const fileName = parts.pop();
    let tree = root;
    for (const part of parts) {
      const next: Tree | FileContent = tree.get(part) ?? new Map();
      if (!(next instanceof Map)) throw new InputError(`"${part}" in "${path}" is a file, not a folder.`);
      tree.set(part, next);
      tree = next;
    }
    if (fileName === undefined || tree.get(fileName) instanceof Map) {
      throw new InputError(`"${path}" is a folder, not a file.`);
    }
    tree.set(fileName, content);
  }

  for (const [path, content] of files) put(path, content);

  return {
    name,
    async list(path) {
      const tree = find(pathParts(path));
      if (!(tree instanceof Map)) return [];
      return [...tree].map(([child, entry]) => ({
        name: child,
        kind: entry instanceof Map ? 'folder' : 'file',
      }));
    },
    async read(path) {
      const entry = find(pathParts(path));
      if (entry instanceof Map) return undefined;
      if (typeof entry === 'function') return entry();
      return typeof entry === 'string' ? new TextEncoder().encode(entry) : entry;
    },
    write: async (path, content) => put(path, content),
    async remove(path) {
      const parts = pathParts(path);
      const tree = find(parts.slice(0, -1));
      const entry = find(parts);
      if (tree instanceof Map && !(entry instanceof Map && entry.size > 0)) tree.delete(parts.at(-1) ?? '');
    },
  };
}
