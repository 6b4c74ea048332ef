import type { Choice } from '../../markup/tree';
import { nearestName } from '../nearestName';
import { FORM_HEADS } from './brackets';
import type { Subject } from './context';
import { type Fix, replacing } from './problem';

/** Whether a text may hold any of it. Most lines stop here. */
export const OTHER_MARKUP = /[{[#\\<>]|^[~%*+=]/;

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

const HABITS: readonly Habit[] = [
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
    what: 'This is a heading or a command of ink’s or Dialogue Manager’s',
  },
];

/** `{shufle:` is our own form, misspelt, and has a warning of its own. */
function isSlip(text: string): boolean {
  const word = /^\{ ?([A-Za-z]+) ?:$/.exec(text)?.[1];
  return word !== undefined && !MODES.has(word) && nearestName(word, FORM_HEADS) !== undefined;
}

const OPTION_TEST = /^if (.{1,200}?): *(.*)$|^(.*?) +#if (.{1,200})$/s;

/** `{plum|if $fig: fig}` and `{plum|fig #if $fig}` say their conditions aloud. */
function checkOptions({ start, end, mode, options }: Choice, { response, report }: Subject): void {
  const read = options.map(({ source }) => {
    const [, before, after, text = after ?? source, test = before] =
      (source.length < 1000 && OPTION_TEST.exec(source)) || [];
    return { text, test };
  });
  const [tested, ...more] = read.filter(({ test }) => test !== undefined);
  if (!tested?.test || (!tested.test.includes('$') && !/^(not )?has /.test(tested.test))) return;
  const others = read.filter(({ test }) => test === undefined).map(({ text }) => text);
  const anyOf = (texts: readonly string[]): string =>
    texts.length > 1 ? `{${texts.join('|')}}` : (texts[0] ?? '');
  const branches = [tested, ...more].map(({ test, text }) => `if ${test}: ${text}`);
  const instead = `{${[...branches, ...(others.length > 0 ? [anyOf(others)] : [])].join('|')}}`;
  const among = `{if ${tested.test}: ${anyOf(read.map(({ text }) => text))}|${anyOf(others)}}`;
  const canMend = !mode && response.source[start] === '{';
  const fixes = canMend ? [instead, ...(more.length === 0 && others.length > 0 ? [among] : [])] : [];
  const message =
    'An option cannot have a condition, so players would read this one. Conditions go first, as in {if $lit: bright|dim}.';
  report('other-markup', { start, end }, message, ...fixes.map((text) => replacing({ start, end }, text)));
}

/** Finds what ink, Yarn, Dialogue Manager or a string table would act on, and players of this game would read. */
export function checkOtherMarkup(subject: Subject): void {
  const { response, parts, report } = subject;
  const { source } = response;
  const tagsAt = response.tags[0]?.start;
  const lineEnd = source.includes('\n') ? source.indexOf('\n') : source.length;
  // A note may say anything.
  const text = tagsAt === undefined ? source : source.slice(0, tagsAt).trimEnd();
  const tagEnd = Math.min(text.length, lineEnd);
  const seen = new Set<number>();
  for (const part of parts) if (part.kind === 'choice') checkOptions(part, subject);
  for (const { pattern, what, ours, isTag } of HABITS) {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [whole, ...groups] = match;
      const span = { start: match.index, end: match.index + whole.length };
      if (seen.has(span.start) || (whole.startsWith('{') && text[span.start - 1] === '\\')) continue;
      seen.add(span.start);
      if (isSlip(whole)) continue;
      const form = ours?.(...groups);
      // Taking it out takes the space before it too, unless that parts two words.
      const isSpaced = text[span.start - 1] === ' ' && !/\S/.test(text.charAt(span.end));
      const cut = {
        start: span.start - Number(isSpaced),
        end: span.end + Number(span.start === 0 && text[span.end] === ' '),
        text: '',
      };
      let fix: Fix | undefined;
      if (form === '') fix = { label: 'Remove it', replace: [cut] };
      else if (form && isTag && cut.end <= tagEnd)
        fix = {
          label: `Change to “${form}”`,
          replace: [cut, { start: tagEnd, end: tagEnd, text: ` ${form}` }],
        };
      else if (form && !isTag) fix = replacing(span, form);
      report('other-markup', span, `${what}, so players would read it.`, fix);
    }
  }
}
