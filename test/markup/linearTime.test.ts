import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cast } from '../../src/markup/cast';
import { parseResponse } from '../../src/markup/parseResponse';
import { awkwardText } from '../support/awkwardText';

const cast = new Cast(['Mara']);

/** Work is counted, not timed: every character that the parser looks at, copies or searches over. */
function charactersRead(text) {
  let reads = 0;
  const methods = {
    length: text.length,
    toString: () => text,
    [Symbol.toPrimitive]: () => text,
    charAt: (index) => count(1, text.charAt(index)),
    startsWith: (word, index) => count(word.length, text.startsWith(word, index)),
    slice: (start, end) => count(text.slice(start, end).length, text.slice(start, end)),
    indexOf: (word, from) =>
      count(
        ((text.indexOf(word, from) + text.length + 1) % (text.length + 1)) - from,
        text.indexOf(word, from),
      ),
  };
  function count(amount, result) {
    reads += amount;
    return result;
  }
  parseResponse(
    new Proxy({}, { get: (_, key) => (key in methods ? methods[key] : count(1, text[key])) }),
    cast,
  );
  return reads;
}

const expectLinear = (build) => {
  const [small, large] = [build(100), build(400)];
  expect(charactersRead(large) / large.length).toBeLessThanOrEqual(
    (1.5 * charactersRead(small)) / small.length,
  );
};

test.each([
  ['', '{', '}'],
  ['', '{a|', '}'],
  ['', '{@a', '}'],
  ['', '{if $a: ', '}'],
  ['', '{if "', '}'],
  ['', 'a): ', ''],
  ['', '. (a): ', ''],
  ['a', ' #if "', ''],
  ['a #if "', ' #if \\"', ''],
  ['a #if ', '(', ')'],
  ['', ' ', ':'],
])('four times as much of %j + %j + %j takes four times the work', (head, opening, closing) => {
  expectLinear((times) => head + opening.repeat(times) + closing.repeat(times));
});

test('four times as much of any pattern takes four times the work', () => {
  const short = awkwardText.map((text) => text.slice(0, 16));
  const property = fc.property(short, short, short, (head, opening, closing) => {
    fc.pre(opening !== '');
    expectLinear((times) => head + opening.repeat(times) + closing.repeat(times));
  });
  fc.assert(property, { numRuns: 40 });
});
