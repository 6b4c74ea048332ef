import { nearestName } from '../search/nearestName';
import { FORM_HEADS } from './brackets';

const KEYWORDS = /^(and|or|not|true|false|has)$/;
const YARN_SIGNS = new Map(
  Object.entries({
    is: '==',
    eq: '==',
    neq: '!=',
    gt: '>',
    lt: '<',
    gte: '>=',
    lte: '<=',
    '&&': 'and',
    '||': 'or',
    '!': 'not ',
  }),
);
const MODES = new Map(
  Object.entries({
    '~': 'shuffle',
    '&': 'loop',
    '!': 'once',
    cycle: 'loop',
    stopping: 'next',
    sequence: 'next',
  }),
);

/** `$coins > 2 and $lit` for `coins gt 2 && State.lit`. */
function conditionOf(text: string): string {
  return text.trim().replace(/"[^"]*"|&&|\|\||!(?!=)|\$?[\p{L}_][\p{L}\p{N}_.]*/gu, (word) => {
    const isName = !word.startsWith('"') && !KEYWORDS.test(word);
    return YARN_SIGNS.get(word) ?? (isName ? `$${word.replace(/^\$|.*\./, '')}` : word);
  });
}

/** One way in which another tool writes something. `ours` gives our form, `''` to remove it, or nothing. */
interface Habit {
  readonly pattern: RegExp;
  /** What a text must hold to match. A pattern with all the world’s letters is slow to prepare, so it waits for this. */
  readonly sign?: RegExp;
  /** Begins a sentence. */
  readonly what: string;
  ours?(...groups: string[]): string | undefined;
  /** Our form is a tag, and goes at the end of the line. */
  readonly isTag?: boolean;
}

const NAME = String.raw`\$?[\p{L}_][\p{L}\p{N}_.]{0,60}`;
const TEST = String.raw`(?:not |!)?${NAME}(?: ?(?:[=!<>]=|[<>]|&&| and | or ) ?(?:not )?(?:${NAME}|[\d.]{1,16}|"[^"]{0,60}")){0,4}`;
const OUR_HEADS = `(?:if|${FORM_HEADS.join('|')})\\b`;
const pattern = (source: string): RegExp => new RegExp(source, 'gu');

export const HABITS: readonly Habit[] = [
  { pattern: /(?<!\\|\b[A-Z]:\S{0,80})\\n/g, what: 'In a line, \\n is not a line break', ours: () => '[br]' },
  {
    pattern: /\{ ?([~&!])(?=[^{}:]{0,300}\|)/g,
    what: 'This is how ink varies a line',
    ours: (sign) => `{${MODES.get(sign)}: `,
  },
  {
    pattern: /\{ ?(cycle|stopping|sequence) ?:/g,
    what: 'This is how ink varies a line',
    ours: (word) => `{${MODES.get(word)}:`,
  },
  {
    pattern: /\{\{ ?([^{}|]{1,80}?) ?\}\}/g,
    what: 'This is how Dialogue Manager fills in a value',
    ours: (name) => (/^[\p{L}\p{N}_.]+$/u.test(name) ? `{${conditionOf(name)}}` : undefined),
  },
  {
    pattern: pattern(String.raw`\{ ?(?!${OUR_HEADS})(${TEST}) ?:`),
    sign: /\{[^{]*:/,
    what: 'This is how ink writes a condition',
    ours: (test) => `{if ${conditionOf(test)}:`,
  },
  {
    pattern: /\[\[([^[\]]{1,500}\|[^[\]]{0,500})\]\]/g,
    what: 'This is how Dialogue Manager varies a line',
    ours: (options) => `{${options}}`,
  },
  {
    pattern: /\[if ([^[\]]{1,200})\](.{0,500}?)(?:\[else\](.{0,500}?))?\[\/if\]/g,
    what: 'This is how Dialogue Manager writes a condition',
    ours: (test, then, otherwise) => `{if ${conditionOf(test)}: ${then}${otherwise ? `|${otherwise}` : ''}}`,
  },
  {
    pattern: /\[if ([^[\]]{1,200}?) ?\/?\]$/g,
    what: 'This is how Dialogue Manager writes a condition',
    ours: (test) => `#if ${conditionOf(test)}`,
    isTag: true,
  },
  {
    pattern: /<<if ([^\n]{1,200}?)>>(?=[^<]*$)/g,
    what: 'This is how Yarn writes a condition',
    ours: (test) => `#if ${conditionOf(test)}`,
    isTag: true,
  },
  {
    pattern: /<<set (\$\w{1,60}) (to|=|\+=|-=) ([^<>\n]{1,80})>>/g,
    what: 'This is how Yarn sets a variable',
    ours: (name, sign, value) => `#set ${name} ${sign === 'to' ? '=' : sign} ${conditionOf(value)}`,
    isTag: true,
  },
  {
    pattern: /\[set ([\w.]{1,60}) ?([+-]?=) ?([^[\]]{1,80})\]/g,
    what: 'This is how Dialogue Manager sets a variable',
    ours: (name, sign, value) => `#set ${conditionOf(name)} ${sign} ${conditionOf(value)}`,
    isTag: true,
  },
  { pattern: /<<once>>/g, what: 'This is how Yarn says a line once', ours: () => '#once', isTag: true },
  {
    pattern: /^%(\d{1,3}(?:\.\d{1,3})?)? (?=\S)/g,
    what: 'This is how Dialogue Manager marks a random line',
    ours: (weight) => (weight ? `#x${weight}` : ''),
    isTag: true,
  },
  {
    pattern: /<<\/?[a-z]\w{0,40}(?: [^\n]{0,200}?)?>>/g,
    what: 'This is a command of Yarn’s',
    ours: () => '',
  },
  {
    pattern: /(?<!\S)#line:\S{1,60}|\[ID:[^[\]]{1,80}\]/g,
    what: 'This is a line’s id in Yarn or Dialogue Manager',
    ours: () => '',
  },
  {
    pattern: /\[#[^[\]]{1,80}\]|(?<!\S)# ?[A-Za-z_]{2,30}: ?[^\s#]{1,60}/g,
    what: 'This is another tool’s tag',
    ours: () => '',
  },
  {
    pattern: /\[(?:(?:wait|speed|next|pause)=[^[\]]{1,60}|do!? [\w.]{1,80}\([^[\]]{0,200}\))\]/g,
    what: 'This is a direction for Dialogue Manager or Yarn',
    ours: () => '',
  },
  { pattern: /\[(?:select|plural|ordinal) value=[^[\]]{1,300}\]/g, what: 'This is how Yarn chooses a word' },
  {
    pattern: /(?<=\S ?)(?:->|=><?) ?[\p{L}_][\p{L}\p{N}_./]{0,60}!?$|<>/gu,
    sign: />/,
    what: 'This is how ink or Dialogue Manager goes on to another line',
    ours: () => '',
  },
  {
    pattern: /^(?:[-=]> |[*+](?: [*+])* (?![^*]*\*))/g,
    what: 'This is how ink or Yarn marks a choice or a jump',
    ours: () => '',
  },
  {
    pattern:
      /^(?:~ ?[\p{L}_][\p{L}\p{N}_.]{0,60}(?: ?[+-]?= ?\S.{0,80})?|={2,} ?[\p{L}_][\p{L}\p{N}_]{0,60} ?=*)$/gu,
    sign: /^[~=]/,
    what: 'This is a heading or a command of ink’s or Dialogue Manager’s',
  },
];

/** `{shufle:` is our own form, misspelt, and has a warning of its own. */
export function isSlip(text: string): boolean {
  const word = /^\{ ?([A-Za-z]+) ?:$/.exec(text)?.[1];
  return word !== undefined && !MODES.has(word) && nearestName(word, FORM_HEADS) !== undefined;
}
