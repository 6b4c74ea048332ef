import { diffArrays } from 'diff';
import type { Replacement } from '../../markup/replaceSpans';
import { deepEqual } from '../../project/deepEqual';
import type { Words } from '../../project/lines/plainBubbles';
import type { Placeholder, ScriptSite } from '../script/sites';
import { type Syntax, stringOf, textOf } from '../script/syntax';
import { ancestorsOf, withBrackets } from './ancestors';
import { rewordedLiteral } from './quoting';

const MAX_WORD_EDITS = 200;

const tokensOf = (text: string): string[] => text.match(/\s+|\S+/g) ?? [];

/** Shares a text out among the strings that were joined to make its earlier wording, so that words stay where they were. */
function sharedOut(olds: readonly string[], text: string): string[] {
  if (olds.length === 1) return [text];
  const owners = olds.flatMap((old, index) => tokensOf(old).map(() => index));
  const changes = diffArrays(olds.flatMap(tokensOf), tokensOf(text), { maxEditLength: MAX_WORD_EDITS });
  const parts = olds.map(() => '');
  let [passed, owner] = [0, 0];
  for (const { value, added, removed } of changes ?? [{ value: [text], added: true, removed: false }]) {
    for (const token of value) {
      if (!added) owner = owners[passed++] ?? owner;
      if (!removed) parts[owner] += token;
    }
  }
  return parts;
}

function rewordedLiterals(literals: readonly Syntax[], text: string): Replacement[] {
  const olds = literals.map((literal) => stringOf(literal) ?? '');
  const parts = sharedOut(olds, text);
  return literals.flatMap((literal, index) => {
    const [part = '', { start, end }] = [parts[index], literal];
    return part === olds[index] ? [] : [{ start, end, text: rewordedLiteral(textOf(literal), part) }];
  });
}

/** The words as the script's strings hold them: with placeholders in, and only the joined values left as gaps. */
export function withPlaceholders({ format }: ScriptSite, { texts, gaps }: Words): Words | undefined {
  if (!format) return { texts, gaps };
  const { style, placeholders } = format;
  // `format` has no way to escape a placeholder.
  if (style === 'braces' && placeholders.some(({ written }) => texts.some((text) => text.includes(written))))
    return undefined;
  const [first = '', ...others] = texts.map((text) =>
    style === 'percent' ? text.replaceAll('%', '%%') : text,
  );
  const words = { texts: [first], gaps: [] as string[] };
  gaps.forEach((gap, index) => {
    const earlier = gaps.slice(0, index).filter((each) => each === gap).length;
    const uses = placeholders.filter((each) => each.gap === gap);
    const written = (uses[earlier] ?? uses[0])?.written;
    if (written === undefined) words.gaps.push(gap);
    words.texts.push((written === undefined ? '' : words.texts.pop() + written) + others[index]);
  });
  return words;
}

/** Values that fill their gaps by order follow the gaps when those move or repeat. */
export function reorderedValues({ script, format }: ScriptSite, { gaps }: Words): Replacement[] | undefined {
  const placeholders = format?.placeholders ?? [];
  const wanted = gaps.flatMap((gap): Placeholder[] =>
    placeholders.filter((each) => each.gap === gap).slice(0, 1),
  );
  const isByOrder = format?.style === 'percent' || placeholders.some(({ written }) => written === '{}');
  const names = (list: readonly Placeholder[]): string[] => list.map(({ gap }) => gap);
  if (!isByOrder || deepEqual(names(wanted), names(placeholders))) return [];
  const [first, last] = [placeholders[0]?.value, placeholders.at(-1)?.value];
  if (!first || !last || placeholders.some(({ value }) => !value)) return undefined;
  const [from, to] = [withBrackets(script, first), withBrackets(script, last)];
  const values = wanted.map(({ value }) => textOf(value)).join(', ');
  const isInArray = ancestorsOf(script, from)[0]?.type === 'array';
  return [{ start: from.start, end: to.end, text: isInArray ? values : `[${values}]` }];
}

/** For values joined on with `+`. */
function rejoined({ script, pieces }: ScriptSite, { texts, gaps }: Words): Replacement[] | undefined {
  const between: Syntax[][] = [[]];
  const values: { readonly gap: string; readonly node: Syntax }[] = [];
  for (const piece of pieces) {
    if ('literal' in piece) between.at(-1)?.push(piece.literal);
    else {
      values.push({ gap: piece.gap, node: withBrackets(script, piece.value) });
      between.push([]);
    }
  }
  const literals = between.flat();
  const quoted = (text: string): string =>
    rewordedLiteral(textOf(literals[0]).startsWith("'") ? "''" : '""', text);
  if (
    deepEqual(
      values.map(({ gap }) => gap),
      gaps,
    )
  ) {
    return texts.flatMap((text, index) => {
      const [own = [], before, after] = [between[index], values[index - 1]?.node, values[index]?.node];
      if (own.length > 0 || text === '') return rewordedLiterals(own, text);
      const at = before?.end ?? after?.start ?? 0;
      return [{ start: at, end: at, text: before ? ` + ${quoted(text)}` : `${quoted(text)} + ` }];
    });
  }
  const nodes = [...literals, ...values.map(({ node }) => node)];
  const [start, end] = [
    Math.min(...nodes.map((node) => node.start)),
    Math.max(...nodes.map((node) => node.end)),
  ];
  const terms = texts.flatMap((text, index) => [
    ...(text === '' ? [] : [quoted(text)]),
    ...(index < gaps.length ? [textOf(values.find(({ gap }) => gap === gaps[index])?.node)] : []),
  ]);
  return terms.includes('') ? undefined : [{ start, end, text: terms.join(' + ') }];
}

/** The changes by which a site's strings come to hold these words. Undefined when they cannot. */
export function rewordText(site: ScriptSite, words: Words): Replacement[] | undefined {
  const held = withPlaceholders(site, words);
  const [strings, values] = [held && rejoined(site, held), reorderedValues(site, words)];
  return strings && values && [...strings, ...values];
}
