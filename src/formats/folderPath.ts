import { InputError } from '../project/inputError';

/** Settles `.` and `..`. Undefined for a path that leaves its folder, on any system. */
export function pathInside(path: string): string | undefined {
  if (path.startsWith('/') || path.includes('\\') || path.includes('\0') || /^[a-z]:/i.test(path)) {
    return undefined;
  }
  if (!/(^|\/)\.{0,2}(\/|$)/.test(path)) return path;
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The names along a path. It refuses one that leaves its folder. */
export function pathParts(path: string): string[] {
  const inside = pathInside(path);
  if (inside === undefined) throw new InputError(`"${path}" is outside the folder.`);
  return inside === '' ? [] : inside.split('/');
}

export function joinPath(folder: string, name: string): string {
  return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
