import { expect, test } from 'vitest';
import { parseJson } from '../../src/formats/json';

test.each([
  '{"a": [1], "a": [2], "b": "x"}',
  '{"a" : [1], "a"\n:[2], "b"\t: "x"}',
  '{"a": [1], "a": [2], "b": "Il dit : \\": non"}',
])('a repeated key loses nothing in %j', (text) => {
  expect(parseJson(text).a).toEqual([1, 2]);
});

test('a text with what looks like a field is read as it is', () => {
  expect(parseJson('{"a": "Il dit : \\": non"}')).toEqual({ a: 'Il dit : ": non' });
});

test('a small file that nests too deeply is refused', () => {
  expect(() => parseJson(`${'['.repeat(65)}${']'.repeat(65)}`)).toThrow('nested too deeply');
  expect(parseJson(`${'['.repeat(64)}${']'.repeat(64)}`)).toHaveLength(1);
});
