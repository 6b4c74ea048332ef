import { isEscapeAt, isWord, skipSpaces, skipSpacesBack } from '../../markup/characters';
import { readOldPipeForm } from '../../markup/oldPipeForm';
import { CUE_PUNCTUATION, marksBefore, readLeadingCue } from '../../markup/parseCue';
import type { Bubble, Span, Text } from '../../markup/tree';
import type { Subject } from './context';
import { adding, didYouMean } from './names';
import { escaping, replacing } from './problem';

/** No cue is longer, and looking no further back keeps the work linear. */
const LONGEST_CUE = 80;
const FULL_WIDTH = /[（）［］【】：０-９．]/g;
const COLON = /[:：]/;
const SPOKEN = 'so players would read it';
/** Words that open a sign or a note far more often than they name anyone. */
const LABELS =
  /^(warning|caution|danger|notice|attention|note|hint|tip|error|status|ps|p\.s\.|re|to|from|subject|name|question|answer|rule|step|look|listen|remember|wanted|lost|found|ingredients|contents|translation)$/i;
const NAME = /^((Mrs?|Ms|Dr|St|Prof|Capt)\. |\p{Lu}[\p{L}\p{M}'’-]* )?\p{Lu}[\p{L}\p{M}\p{N}'’_-]*$/u;

const halfWidth = (text: string): string =>
  text.replace(FULL_WIDTH, (sign) => (sign === '【' ? '[' : sign === '】' ? ']' : sign.normalize('NFKC')));

/** Finds text that was probably meant as a cue. */
export function checkFalseCues(subject: Subject): void {
  const { response, parts } = subject;
  const uncued = response.bubbles.filter(({ leading, cue }) => leading && !cue);
  for (const bubble of uncued) checkOpening(subject, bubble);
  if (!parts.some((part) => part.kind === 'text' && COLON.test(part.text))) return;
  const openings = new Set(uncued.map(({ start }) => start));
  const outermost = new Set(response.bubbles.flatMap((bubble) => bubble.parts));
  for (const part of parts) {
    if (part.kind !== 'text') continue;
    let from = part.start;
    for (let index = from; index < part.end; index++) {
      const character = response.source[index];
      if (isEscapeAt(response.source, index)) index++;
      if (character !== ':' && character !== '：') continue;
      const span = { start: Math.max(from, index - LONGEST_CUE), end: index + 1 };
      if (!outermost.has(part)) checkInBraces(subject, part, span);
      else if (!(openings.has(span.start) && checkLeading(subject, span))) checkInner(subject, span);
      from = index + 1;
    }
  }
}

/** The mistakes that have no colon. */
function checkOpening({ response: { source }, vocabulary, report }: Subject, { start, end }: Bubble): void {
  const text = source.slice(start, Math.min(end, start + LONGEST_CUE));
  const old = readOldPipeForm(text);
  if (old) {
    const span = { start, end: skipSpaces(source, start + old.pipe + 1, end) };
    const fix = old.emotion ? replacing(span, `(${old.emotion}): `) : replacing(span, '', 'Remove the “|”');
    report(
      'old-pipe-form',
      span,
      `An emotion before a “|” is an older form that is not played, ${SPOKEN}.`,
      fix,
      escaping(start + old.pipe),
    );
    return;
  }
  const [marks] =
    /^(?:\([^()\s]+\)|\[[\d.]+\])(?: ?(?:\([^()\s]+\)|\[[\d.]+\]))?(?= *[^\s:：([]| *$)/.exec(text) ?? [];
  const cue = marks === undefined ? undefined : readLeadingCue(`${marks}:`, 0, marks.length, vocabulary.cast);
  if (!marks || !cue || !(cue.seconds || vocabulary.has('emotion', cue.emotion?.name ?? ''))) return;
  const span = { start, end: start + marks.length };
  report('not-a-cue', span, `This cue has no colon, ${SPOKEN}.`, replacing(span, `${marks}:`));
}

/** `span` runs from the start of a line to its first colon. Tells whether it found anything. */
function checkLeading({ response: { source }, vocabulary, report }: Subject, span: Span): boolean {
  const written = source.slice(span.start, span.end);
  const isCue = (text: string): boolean => !!readLeadingCue(text, 0, text.length - 1, vocabulary.cast);
  const plain = halfWidth(written);
  const mended = plain
    .replace(
      /\[ *(\d*)(?:[.,](\d+))? *(?:s|secs?|seconds?)? *\]/i,
      (_, whole: string, part?: string) => `[${whole || (part ? 0 : '')}${part ? `.${part}` : ''}]`,
    )
    .replace(/\(([^()]*)\)/, (_, words: string) => `(${words.trim().replace(/[ -]+/g, '_')})`);
  if (isCue(mended)) {
    const why = isCue(plain)
      ? 'A cue needs half-width ( ) [ ] and :'
      : 'A cue takes one word in ( ) and a number such as 1.5 in [ ]';
    report(
      'not-a-cue',
      span,
      `${why}. This is not one, ${SPOKEN}.`,
      replacing(span, mended),
      written.endsWith(':') ? escaping(span.end - 1) : undefined,
    );
    return true;
  }
  if (!written.endsWith(':')) return false;
  if (/^(\([^()]*\) *|\[[\d.]*\] *)+:$/.test(written)) {
    report(
      'not-a-cue',
      span,
      `A cue takes one emotion and one number of seconds. This is not one, ${SPOKEN}.`,
      escaping(span.end - 1),
    );
    return true;
  }

  const { marks, before } = marksBefore(source, span.start, span.end - 1).at(-1) ?? {
    marks: {},
    before: span.start,
  };
  const name = source.slice(span.start, before);
  const hasMarks = !!(marks.emotion || marks.seconds);
  // A colon with no space after it belongs to a time, a path or a face.
  if (name === '' || !(hasMarks || span.end === source.length || /\s/.test(source.charAt(span.end))))
    return false;
  const near = LABELS.test(name) ? undefined : vocabulary.nearest('speaker', name);
  const isSure =
    hasMarks && (near !== undefined || ((isWord(name) || NAME.test(name)) && source[before] !== ' '));
  if (!isSure && near === undefined && (!NAME.test(name) || LABELS.test(name))) return false;
  const where = { start: span.start, end: before };
  const message = `Nobody is called “${name}”, ${SPOKEN} as part of the line.${didYouMean(near)}`;
  const fix = near === undefined ? undefined : replacing(where, near);
  report(
    isSure ? 'unknown-speaker' : 'maybe-speaker',
    where,
    message,
    fix,
    adding('speaker', name),
    escaping(span.end - 1),
  );
  return true;
}

function checkInner({ response: { source }, vocabulary, report }: Subject, span: Span): void {
  const written = source.slice(span.start, span.end);
  const plain = halfWidth(written);
  const { marks, before } = marksBefore(plain, 0, plain.length - 1).at(-1) ?? { marks: {}, before: 0 };
  let sentence = before;
  while (sentence > 0 && !CUE_PUNCTUATION.includes(plain.charAt(sentence - 1))) sentence--;
  const start = skipSpaces(plain, sentence);
  const cue = { start: span.start + start, end: span.end };
  const keep = written.endsWith(':') ? escaping(span.end - 1) : undefined;
  if (sentence > 0 && start < before && vocabulary.has('speaker', plain.slice(start, before))) {
    const gap = { start: skipSpacesBack(source, 0, cue.start), end: cue.start };
    // Tags end the first line, so they would be left on the wrong one.
    const fix = source.includes('#', cue.end)
      ? undefined
      : replacing(gap, '\n', 'Move it to a line of its own');
    report('not-a-cue', cue, `A speaker can only open a line. This one is inside it, ${SPOKEN}.`, fix, keep);
  } else if (sentence > 0 && sentence === before && (marks.emotion || marks.seconds)) {
    report(
      'not-a-cue',
      cue,
      `A cue needs half-width ( ) [ ] and :. This is not one, ${SPOKEN}.`,
      replacing(cue, plain.slice(start)),
    );
  } else if (marks.seconds || vocabulary.has('emotion', marks.emotion?.name ?? '')) {
    const where = { start: span.start + skipSpaces(plain, before), end: span.end };
    report(
      'not-a-cue',
      where,
      `A cue inside a line must come after punctuation, such as a full stop. This does not, ${SPOKEN}.`,
      keep,
    );
  }
}

function checkInBraces({ response: { source }, vocabulary, report }: Subject, part: Text, span: Span): void {
  if (span.start !== part.start || !readLeadingCue(source, span.start, span.end - 1, vocabulary.cast)) return;
  report('not-a-cue', span, `A cue does not work inside braces, ${SPOKEN}.`, escaping(span.end - 1));
}
