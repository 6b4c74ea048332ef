import { findOutsideBraces, matchBraces } from './braces';
import type { Cast } from './cast';
import { skipSpaces, skipSpacesBack, trimSpaces } from './characters';
import { readInnerCue, readLeadingCue } from './parseCue';
import { PartReader } from './parseParts';
import { findTags, parseTags } from './parseTags';
import type { Bubble, Cue, Response, Span, Tag } from './tree';

/**
 * Reads any string, in linear time, and never throws. With no cast it reads a phrase: plain text
 * that has forms and tags but no cues.
 */
export function parseResponse(source: string, cast: Cast | undefined): Response {
  const reader = new PartReader(source);
  const bubbles: Bubble[] = [];
  const strayBraces: number[] = [];
  let tags: Tag[] = [];
  let body = source;
  const lastColon = source.lastIndexOf(':');
  const hasBraces = source.includes('{') || source.includes('}');
  for (let start = 0; start <= source.length; ) {
    const newline = source.indexOf('\n', start);
    const lineEnd = newline < 0 ? source.length : newline;
    if (hasBraces) reader.braces = matchBraces(source, start, lineEnd);
    const end = start === 0 && source.includes('#') ? findTags(source, reader.braces, lineEnd) : lineEnd;
    if (end < lineEnd) {
      tags = parseTags(source, end, lineEnd);
      body = source.slice(0, skipSpacesBack(source, 0, end)) + source.slice(lineEnd);
    }
    for (const offset of reader.braces.strays) if (offset < end) strayBraces.push(offset);
    readLine(source, { start, end }, reader, cast, bubbles, lastColon);
    start = lineEnd + 1;
  }
  return { source, body: trimSpaces(body), bubbles, tags, strayBraces };
}

function readLine(
  source: string,
  line: Span,
  reader: PartReader,
  cast: Cast | undefined,
  bubbles: Bubble[],
  lastColon: number,
): void {
  const nextColon = (from: number): number =>
    from > lastColon ? line.end : findOutsideBraces(source, reader.braces, ':', from, line.end);
  let colon = cast ? nextColon(line.start) : line.end;
  let cue: Cue | undefined =
    cast && colon < line.end ? readLeadingCue(source, line.start, colon, cast) : undefined;
  const speaker = cue?.speaker?.name;
  let leading = true;

  const endBubble = (limit: number): void => {
    const start = skipSpaces(source, cue?.end ?? line.start, limit);
    const end = skipSpacesBack(source, start, limit);
    bubbles.push({ cue, leading, speaker, parts: reader.read({ start, end }), start, end });
    leading = false;
  };

  let earliest = cue?.end ?? line.start;
  if (cue) colon = nextColon(earliest);
  for (; colon < line.end; colon = nextColon(earliest)) {
    const inner = readInnerCue(source, earliest, colon);
    if (inner) {
      endBubble(inner.start);
      cue = inner;
    }
    earliest = colon + 1;
  }
  endBubble(line.end);
}
