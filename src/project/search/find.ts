import { type Cast, PLAYER } from '../../markup/cast';
import { ESCAPABLE, isEscapeAt, trimSpaces } from '../../markup/characters';
import { parseResponse } from '../../markup/parseResponse';
import type { Span } from '../../markup/tree';
import { isPhrase } from '../../playback/address';
import type { Work } from '../../playback/work';
import { castOf } from '../library';
import { isUnspoken, speakerOf, spokenSpans, voiceOf } from '../lines/spokenText';
import type { Line, Pool, Project } from '../project';

export interface Query {
  /** Taken literally. With none, every line that passes the speaker and emotion filters is found. */
  readonly text: string;
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
  /** Looks in cues, tags and braces too, as opposed to only in what players read. */
  readonly inMarkup?: boolean;
  readonly speaker?: string;
  readonly emotion?: string;
  readonly room?: string;
}

export interface Hit {
  readonly address: string;
  readonly line: Line;
  readonly matches: readonly Span[];
}

const WORD_CHARACTER = '[\\p{L}\\p{M}\\p{N}_]';
/** A line with none of these is spoken from end to end. */
const MAY_HOLD_MARKUP = /[:{#[\\]/;

function patternOf({ text, matchCase, wholeWord, inMarkup }: Query): RegExp | undefined {
  if (text === '') return undefined;
  const letters = [...text].map((letter) => {
    if (letter === "'" || letter === '’') return "['’]";
    const literal = letter.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
    return !inMarkup && ESCAPABLE.includes(letter) ? `\\\\?${literal}` : literal;
  });
  const body = letters.join('');
  return new RegExp(
    wholeWord ? `(?<!${WORD_CHARACTER})${body}(?!${WORD_CHARACTER})` : body,
    matchCase ? 'gu' : 'giu',
  );
}

export function isEmptyQuery({ text, speaker, emotion, room }: Query): boolean {
  return text === '' && !speaker && !emotion && !room;
}

/** The list fills as the work goes on. */
export function* findLines(project: Project, query: Query): Work<readonly Hit[], readonly Hit[]> {
  const hits: Hit[] = [];
  if (isEmptyQuery(query)) return hits;
  const pattern = patternOf(query);
  const cast = castOf(project);
  const { pools } = project;
  const addresses = query.room
    ? [':', '/'].flatMap((sign) => pools.keysStartingWith(`rooms/${query.room}${sign}`))
    : pools.keys();
  for (const address of addresses) {
    const pool = pools.get(address) as Pool;
    for (const [index, line] of pool.lines.entries()) {
      if (index % 32 === 0) yield hits;
      if (query.speaker && isUnspoken(line)) continue;
      if (pattern ? line.text.search(pattern) < 0 : trimSpaces(line.text) === '') continue;
      const spans = searchedSpans(
        project,
        isPhrase(address) ? undefined : cast,
        voiceOf(pool, line),
        line.text,
        query,
      );
      const matches = pattern ? matchesWithin(line.text, pattern, spans, query) : [];
      if ((pattern ? matches : spans).length > 0) hits.push({ address, line, matches });
    }
  }
  return hits;
}

/** In order, and apart from one another. */
function searchedSpans(
  project: Project,
  cast: Cast | undefined,
  pool: Pick<Pool, 'speaker'>,
  text: string,
  query: Query,
): Span[] {
  const { emotion, inMarkup } = query;
  const speaker = query.speaker === PLAYER ? (project.player ?? PLAYER) : query.speaker;
  if (!speaker && !emotion && (inMarkup || !MAY_HOLD_MARKUP.test(text)))
    return [{ start: 0, end: text.length }];
  const response = parseResponse(text, cast);
  const bubbles = response.bubbles.filter(
    (bubble) =>
      (!speaker || (cast && speakerOf(project, cast, pool, bubble) === speaker)) &&
      (!emotion || bubble.cue?.emotion?.name === emotion),
  );
  if (!inMarkup && query.text !== '') return bubbles.flatMap(({ parts }) => spokenSpans(text, parts));
  const tagsEnd = response.tags.at(-1)?.end ?? 0;
  const lastBeforeTags = response.bubbles.findLast(({ start }) => start < tagsEnd);
  return bubbles.map((bubble) => ({
    start: bubble.cue?.start ?? bubble.start,
    end: bubble === lastBeforeTags ? tagsEnd : bubble.end,
  }));
}

function matchesWithin(text: string, pattern: RegExp, spans: readonly Span[], { inMarkup }: Query): Span[] {
  const matches: Span[] = [];
  let place = 0;
  for (const { index: start, 0: found } of text.matchAll(pattern)) {
    const end = start + found.length;
    while ((spans[place]?.end ?? Infinity) <= start) place++;
    const span = spans[place];
    const splitsAnEscape = !inMarkup && !found.endsWith('\\\\') && isEscapeAt(text, end - 1);
    if (span && span.start <= start && end <= span.end && !splitsAnEscape) matches.push({ start, end });
  }
  return matches;
}
