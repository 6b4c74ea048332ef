import type { Choice } from '../../markup/tree';
import type { Subject } from './context';
import { HABITS, isSlip } from './otherHabits';
import { type Fix, replacing } from './problem';

/** Whether a text may hold any of it. Most lines stop here. */
export const OTHER_MARKUP = /[{[#\\<>]|^[~%*+=]/;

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
  for (const { pattern, what, ours, isTag, sign } of HABITS) {
    if (sign && !sign.test(text)) continue;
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
