import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LineTracker } from '../../src/app/write/editor/lineTracker';
import { blocksOf, editorText, shownText } from '../../src/app/write/editor/rows';
import { awkwardText } from '../support/awkwardText';

const FRENCH = [{ locale: 'fr', text: 'Une clé rouillée.', source: 'A rustey key.' }];
const LINES = [
  { id: 'key', text: 'A rustey key.', translations: FRENCH },
  { id: 'cold', text: 'It is cold.' },
  { id: 'mine', text: 'Mine now.' },
];

function trackerOn(lines) {
  const tracker = new LineTracker();
  tracker.show(lines);
  return tracker;
}
const follow = (tracker, text) => tracker.follow(blocksOf(text).map((block) => block.text)).filter(Boolean);

/** The ids after each text has stood in the editor in turn. A new id shows as `+`. */
function idsAfter(...texts) {
  const tracker = trackerOn(LINES);
  const lines = texts.map((text) => follow(tracker, text)).at(-1);
  return lines.map(({ id }) => (LINES.some((line) => line.id === id) ? id : '+')).join(' ');
}

describe('a line keeps its id', () => {
  it('and its translation, when it is corrected', () => {
    expect(follow(trackerOn(LINES), 'A rusty key.\nIt is cold.\nMine now.')[0]).toEqual({
      id: 'key',
      text: 'A rusty key.',
      translations: FRENCH,
    });
  });

  it.each([
    ['when it is moved', ['Mine now.\nA rustey key.\nIt is cold.'], 'mine key cold'],
    ['when it is moved and corrected at once', ['It is cold.\nMine now!\nA rusty key.'], 'cold mine key'],
    [
      'when it is cut and pasted',
      ['It is cold.\nMine now.', 'It is cold.\nMine now.\nA rustey key.'],
      'cold mine key',
    ],
    [
      'when it is erased and retyped',
      ['A rustey key.\n\nMine now.', 'A rustey key.\nB\nMine now.'],
      'key cold mine',
    ],
    [
      'when a line is put above it',
      ['\nA rustey key.\nIt is cold.\nMine now.', 'N\nA rustey key.\nIt is cold.\nMine now.'],
      '+ key cold mine',
    ],
    ['when it is copied', ['A rustey key.\nA rustey key.\nIt is cold.\nMine now.'], 'key + cold mine'],
    ['when it is split', ['A\nrustey key.\nIt is cold.\nMine now.'], '+ key cold mine'],
    ['when it becomes an exchange', ['A rustey key.\n\tGull: No.\nIt is cold.\nMine now.'], 'key cold mine'],
  ])('%s', (_, texts, ids) => expect(idsAfter(...texts)).toBe(ids));

  it('when it is pasted into another pool, unless an undo has put it back', () => {
    const tracker = trackerOn(LINES);
    follow(tracker, 'Mine now.');
    tracker.show([]);
    expect(follow(tracker, 'A rustey key.')[0].id).toBe('key');
    tracker.forgetRemoved();
    expect(follow(tracker, 'A rustey key.\nIt is cold.')[1].id).not.toBe('cold');
  });
});

describe('for any editing', () => {
  it('no id is given twice', () => {
    const rows = fc.array(
      fc.constantFrom('', 'A rustey key.', 'A rusty key.', 'It is cold.', 'Mine now.', '\tOh.', 'x'),
      { maxLength: 5 },
    );
    fc.assert(
      fc.property(fc.array(rows), (states) => {
        const tracker = trackerOn(LINES);
        for (const state of states) {
          const ids = follow(tracker, state.join('\n')).map(({ id }) => id);
          expect(new Set(ids).size).toBe(ids.length);
        }
      }),
      { numRuns: 2000 },
    );
  });

  it('lines that were not touched stay exactly as they were', () => {
    fc.assert(
      fc.property(
        fc.array(
          awkwardText.filter((text) => shownText(text) !== ''),
          { minLength: 1 },
        ),
        (texts) => {
          const lines = texts.map((text, index) => ({ id: `id${index}`, text }));
          expect(follow(trackerOn(lines), `${editorText(texts)}\nNew.`).slice(0, -1)).toEqual(lines);
        },
      ),
      { numRuns: 500 },
    );
  });
});
