import { deepEqual } from '../project/deepEqual';

/*
 * A game is read again before every write, and most of it is as it was. These keep what was worked out
 * from the unchanged parts. Nothing that they give may be changed afterwards.
 */

/** Keeps one result for each key, for as long as the key lives and the inputs are the very same. */
export function reusing<Key extends object, Result>(): (
  key: Key,
  inputs: readonly unknown[],
  work: () => Result,
) => Result {
  const kept = new WeakMap<Key, { readonly inputs: readonly unknown[]; readonly result: Result }>();
  return (key, inputs, work) => {
    const last = kept.get(key);
    if (last?.inputs.length === inputs.length && last.inputs.every((each, index) => each === inputs[index]))
      return last.result;
    const result = work();
    kept.set(key, { inputs, result });
    return result;
  };
}

/** Gives the value that it was last given, if that is equal, so that plain data can be one of those inputs. */
export function steadying<Value>(): (value: Value) => Value {
  let last: Value | undefined;
  return (value) => {
    if (!deepEqual(last, value)) last = value;
    return last as Value;
  };
}

/** A write looks at a file both as it is and as it will be. */
const VERSIONS_KEPT = 2;

/** Keeps what was made of each file's text, for the game that was read last. */
export function reusingByText<Result>(): (
  game: string,
  path: string,
  text: string,
  work: () => Result,
) => Result {
  const kept = new Map<string, { readonly text: string; readonly result: Result }[]>();
  let lastGame = '';
  return (game, path, text, work) => {
    if (game !== lastGame) kept.clear();
    lastGame = game;
    const versions = kept.get(path) ?? [];
    const version = versions.find((each) => each.text === text) ?? { text, result: work() };
    if (version !== versions[0])
      kept.set(path, [version, ...versions.filter((each) => each !== version)].slice(0, VERSIONS_KEPT));
    return version.result;
  };
}
