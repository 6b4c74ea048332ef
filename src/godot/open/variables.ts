import { isWord } from '../../markup/characters';
import type { Value } from '../../project/project';
import { lineage, type Script } from '../script/script';
import { fieldOf, type Syntax, stringOf, textOf } from '../script/syntax';

/** The variable through which Popochiu's saves carry the addon's memory. */
export const SAVE_HOOK = 'linepool_state';

const EMPTY_VALUES = new Map<string, Value>([
  ['bool', false],
  ['int', 0],
  ['float', 0],
  ['String', ''],
]);

function startingValue(declaration: Syntax): Value | undefined {
  const value = fieldOf(declaration, 'value');
  const empty = EMPTY_VALUES.get(textOf(fieldOf(declaration, 'type')));
  if (!value) return empty;
  if (value.type === 'true' || value.type === 'false') return value.type === 'true';
  const number = Number(textOf(value).replaceAll('_', ''));
  return stringOf(value) ?? (Number.isFinite(number) ? number : empty);
}

/** The variables of `Globals` that a condition can test. `skip` is given the names of the others. */
export function variablesOf(globals: Script | undefined, skip: (name: string) => void): Map<string, Value> {
  const variables = new Map<string, Value>();
  for (const { members } of lineage(globals).toReversed()) {
    for (const [name, declaration] of members) {
      if (declaration.type === 'const_statement' || name === SAVE_HOOK) continue;
      const value = isWord(name) ? startingValue(declaration) : undefined;
      if (value === undefined) skip(name);
      else variables.set(name, value);
    }
  }
  return variables;
}
