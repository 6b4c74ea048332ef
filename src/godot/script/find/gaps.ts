import { isWord } from '../../../markup/characters';
import type { Piece, Placeholder, ScriptSite } from '../sites';
import { callOf, descendants, elementsOf, type Syntax, stringOf, textOf, unwrapped } from '../syntax';
import { isLiteral, type Shape } from './shape';

export const PLACEHOLDERS = {
  percent: /%%|%[-+0]*(?:\d+|\*)?(?:\.(?:\d+|\*)?)?[scdoxXfv]/g,
  braces: /\{[\p{L}\p{N}_]+\}/gu,
} as const;

/** `coins` for `str(Globals.coins)`. */
function nameFor(value: Syntax | undefined): string {
  const call = value && callOf(value);
  const [given] = call?.parameters ?? [];
  if (given && given.type !== 'string') return nameFor(given);
  if (call && /^[A-Z]\w*$|^$/.test(call.receiver)) return call.method.replace(/^(get)?_+/, '') || 'value';
  const expression = value && unwrapped(value);
  const links =
    expression?.type === 'attribute'
      ? expression.children
      : [...(expression ? descendants(expression) : [])].slice(0, 8).toReversed();
  const name = textOf(links.findLast(({ type }) => type === 'identifier')).replace(/^_+/, '');
  return name !== '' && isWord(name) ? name : 'value';
}

function valueOfKey(values: Syntax | undefined, key: string): Syntax | undefined {
  const elements = elementsOf(values);
  if (elements) return elements[Number(key)];
  const pairs = values?.type === 'dictionary' ? values.children : [];
  return pairs.find(({ children: [name] }) => (stringOf(name) ?? textOf(name)) === key)?.children[1];
}

/** Names the values that a text is joined to or filled with, each by a name of its own. */
export function gapsOf(
  shape: Shape,
  format: Shape['format'],
  words: string,
): Pick<ScriptSite, 'pieces' | 'format'> {
  const taken = new Set<string>();
  const free = (name: string): string => {
    let gap = name;
    for (let number = 2; taken.has(gap); number++) gap = `${name}${number}`;
    taken.add(gap);
    return gap;
  };
  const pieces = shape.parts.map(
    (value): Piece => (isLiteral(value) ? { literal: value } : { gap: free(nameFor(value)), value }),
  );
  if (!format) return { pieces };
  const { style, values } = format;
  const found = [...words.matchAll(PLACEHOLDERS[style])]
    .map(([written]) => written)
    .filter((each) => each !== '%%');
  const listed = elementsOf(values) ?? (values && found.length === 1 ? [values] : []);
  const placeholders = (style === 'percent' ? found : [...new Set(found)]).map(
    (written, index): Placeholder => {
      const key = written.slice(1, -1);
      const value = style === 'percent' ? listed[index] : valueOfKey(values, key);
      return { gap: free(style === 'braces' && !/^\d/.test(key) ? key : nameFor(value)), written, value };
    },
  );
  return { pieces, format: { style, placeholders } };
}

export function gapNames({ pieces, format }: Pick<ScriptSite, 'pieces' | 'format'>): string[] {
  const names: string[] = [];
  for (const piece of pieces) if ('gap' in piece) names.push(piece.gap);
  for (const { gap } of format?.placeholders ?? []) names.push(gap);
  return names;
}
