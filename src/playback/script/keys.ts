import type { Routine, ScriptTree } from './tree';

/*
 * A statement or an arm is known by where it stands: `game/door.gd#_on_click/2/0/1` is the second statement
 * of the first arm of the function's third statement. Keys are worked out, never stored.
 */

export function routineKey(script: string, name: string): string {
  return `${script}#${name}`;
}

/** For a statement of a function, an arm or a loop, and for an arm of a branch. */
export function childKey(parent: string, index: number): string {
  return `${parent}/${index}`;
}

export interface Scripts {
  get(key: string): ScriptTree | undefined;
  keys(): readonly string[];
}

/** A script's key and those of the scripts that it extends, nearest first. */
export function ancestry(scripts: Pick<Scripts, 'get'>, script: string | undefined): string[] {
  const keys = new Set<string>();
  for (let key = script; key !== undefined && !keys.has(key); key = scripts.get(key)?.base) keys.add(key);
  return [...keys];
}

export interface FoundRoutine {
  /** The key of the script that holds it. */
  readonly script: string;
  readonly routine: Routine;
}

/** A script's own function, or the one that it inherits. */
export function findRoutine(
  scripts: Scripts,
  from: string | undefined,
  name: string,
): FoundRoutine | undefined {
  for (const script of ancestry(scripts, from)) {
    const routine = scripts.get(script)?.functions?.find((each) => each.name === name);
    if (routine) return { script, routine };
  }
  return undefined;
}
