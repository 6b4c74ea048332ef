import { diffWordsWithSpace } from 'diff';
import { stripBbcode } from '../../markup/bbcode';
import type { Cast } from '../../markup/cast';
import { escapeText } from '../../markup/escapeText';
import { parseResponse } from '../../markup/parseResponse';
import { replaceSpans } from '../../markup/replaceSpans';
import type { Span } from '../../markup/tree';
import { isPhrase } from '../../playback/address';
import { findTranslation } from '../../playback/locale';
import { InputError } from '../inputError';
import { withTranslation } from '../languages/translations';
import { castOf } from '../library';
import { spokenSpans } from '../lines/spokenText';
import type { Edit, Line, Project } from '../project';
import { substituteFor } from '../search/replace';
import { resolveComment } from './edits';
import { findLine } from './find';

/** Words that the suggestion changes, with the unchanged ones on each side. */
interface WordChange {
  readonly before: string;
  readonly old: string;
  readonly now: string;
  readonly after: string;
}

function wordChanges(heard: string, suggestion: string): WordChange[] {
  const changes: WordChange[] = [];
  let [before, old, now] = ['', '', ''];
  for (const { value, added, removed } of [
    ...diffWordsWithSpace(heard, suggestion),
    { value: '' },
  ] as const) {
    if (added) now += value;
    else if (removed) old += value;
    else {
      if (old + now !== '') changes.push({ before, old, now, after: value });
      [before, old, now] = [value, '', ''];
    }
  }
  return changes;
}

function sharedLength(one: string, other: string, fromEnd: boolean): number {
  let length = 0;
  const at = (text: string): string | undefined => text.at(fromEnd ? -1 - length : length);
  while (at(one) !== undefined && at(one) === at(other)) length++;
  return length;
}

const splitsWord = (text: string, at: number): boolean =>
  at > 0 && /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2}$/u.test(text.slice(at - 1, at + 1));

/** The place in the markup that has the old words with most of their neighbours, if one stands out. */
function placeOf(
  { before, old, after }: WordChange,
  source: string,
  spoken: readonly Span[],
): Span | undefined {
  const places = spoken.flatMap(({ start, end }) => {
    const text = source.slice(start, end);
    return Array.from({ length: text.length + 1 }, (_, at) => at)
      .filter((at) => text.startsWith(old, at))
      .filter((at) => !splitsWord(text, at) && !splitsWord(text, at + old.length))
      .map((at) => ({
        span: { start: start + at, end: start + at + old.length },
        fit:
          sharedLength(text.slice(0, at), before, true) +
          sharedLength(text.slice(at + old.length), after, false),
      }));
  });
  const [best, next] = places.sort((one, other) => other.fit - one.fit);
  return best && best.fit > (next?.fit ?? -1) ? best.span : undefined;
}

/** A bubble of nothing but the words that were heard. */
function wholeBubble(source: string, heard: string, cast: Cast | undefined): Span | undefined {
  const [only, ...others] = parseResponse(source, cast).bubbles.flatMap(({ parts }) => {
    const words = parts
      .map((part) => (part.kind === 'text' || part.kind === 'spaces' ? part.text : '\0'))
      .join('');
    const [first, last] = [parts[0], parts.at(-1)];
    return first && last && words.trim() === heard.trim() ? [{ start: first.start, end: last.end }] : [];
  });
  return others.length === 0 ? only : undefined;
}

/** The markup with the suggested words in it. Cues, tags, variation and styles stay as they are. */
function reworded(project: Project, address: string, line: Line, heard: string, suggestion: string): string {
  const cast = isPhrase(address) ? undefined : castOf(project);
  const source = line.text;
  const whole = wholeBubble(source, heard, cast);
  if (whole)
    return replaceSpans(source, [{ ...whole, text: escapeText(suggestion.trim(), castOf(project)) }]);
  const { bubbles } = parseResponse(source, cast);
  const spoken = bubbles.flatMap(({ parts }) => spokenSpans(source, parts));
  const mayVary = source.includes('{') || stripBbcode(source) !== source;
  const edits = wordChanges(heard, suggestion).map((change) => {
    const span = mayVary ? placeOf(change, source, spoken) : undefined;
    if (!span) {
      throw new InputError(
        mayVary
          ? 'The suggestion touches a part of the line that varies. Open the line and change it there.'
          : 'The line has changed since this was suggested. Open the line and change it there.',
      );
    }
    const text = change.now.replaceAll('\n', '[br]');
    return { ...span, text: substituteFor(project, { address, line, matches: [span] }, { text }) };
  });
  return replaceSpans(source, edits);
}

/** Puts the suggested words into the line, or into its translation if that was heard, and resolves the comment. */
export function acceptSuggestion(key: string): Edit {
  return (project) => {
    const comment = project.comments.get(key);
    const found = findLine(project.pools, comment?.line, comment?.place);
    const pool = found && project.pools.get(found.address);
    if (comment?.suggestion === undefined || !found || !pool)
      throw new InputError('The line is no longer in the project.');
    const { address, line } = found;
    const { heard, suggestion, locale } = comment;
    const translated = locale === undefined ? undefined : findTranslation(line.translations, locale);
    const translation = line.translations?.find(({ text }) => text === translated);
    const text = reworded(project, address, { ...line, text: translated ?? line.text }, heard, suggestion);
    const changed = translation ? withTranslation(line, { ...translation, text }) : { ...line, text };
    const lines = pool.lines.map((each) => (each === line ? changed : each));
    return resolveComment(key)({ ...project, pools: project.pools.with(address, { ...pool, lines }) });
  };
}
