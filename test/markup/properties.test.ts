import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cast } from '../../src/markup/cast';
import { escapeText } from '../../src/markup/escapeText';
import { withoutNote } from '../../src/markup/notes';
import { parseResponse } from '../../src/markup/parseResponse';
import { allParts, referencesOf } from '../../src/markup/walk';
import { withCue } from '../../src/markup/writeCue';
import { awkwardText } from '../support/awkwardText';
import { CRATE, projectOf, sessionOf } from '../support/projects';

const cast = new Cast(['Mara', 'Gull']);
const anyText = fc.oneof(awkwardText, awkwardText, fc.string({ unit: 'binary' }));
const say = (line) => sessionOf(projectOf({ [CRATE]: { lines: [line] } })).click(CRATE).said;

test('the parser accepts any string, and every span lies inside it', () => {
  const property = fc.property(anyText, (text) => {
    const response = parseResponse(text, cast);
    const spans = [...response.bubbles, ...response.tags, ...allParts(response), ...referencesOf(response)];
    expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
  });
  fc.assert(property, { numRuns: 5000 });
});

test('any plain text, once escaped, is said exactly: alone, after a cue and before tags', () => {
  const property = fc.property(anyText, (text) => {
    fc.pre(text !== '');
    const markup = escapeText(text, cast);
    expect(say(markup)).toEqual([{ speaker: 'Player', emotion: '', seconds: null, text }]);
    expect(say(`Gull(sad): ${markup} #once`)).toEqual([
      { speaker: 'Gull', emotion: 'sad', seconds: null, text },
    ]);
  });
  fc.assert(property, { numRuns: 3000 });
});

test('escaping leaves ordinary text readable', () => {
  for (const text of [
    'Warning: wet floor',
    'It reads "C:\\new\\tmp" >_< 100% #1',
    '[sighs] Fine (really).',
  ]) {
    expect(escapeText(text, cast)).toBe(text);
  }
});

test('setting a cue and clearing it again never changes the words', () => {
  const property = fc.property(anyText, (text) => {
    fc.pre(text !== '');
    const cued = withCue(escapeText(text, cast), { speaker: 'Mara', emotion: 'sad', seconds: 1.5 }, cast);
    expect(say(cued)).toEqual([{ speaker: 'Mara', emotion: 'sad', seconds: 1.5, text }]);
    expect(say(withCue(cued, { speaker: '', emotion: '', seconds: null }, cast))[0].text).toBe(text);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('clearing a cue does not turn the text after it into a cue', () => {
  expect(withCue('(sad): Mara: a biography', { emotion: '' }, cast)).toBe('Mara\\: a biography');
});

test('leaving out the note never changes what is said', () => {
  const property = fc.property(awkwardText, (text) => {
    expect(say(withoutNote(text))).toEqual(say(text));
  });
  fc.assert(property, { numRuns: 2000 });
});
