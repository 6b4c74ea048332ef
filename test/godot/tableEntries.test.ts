import { expect, test } from 'vitest';
import { TableEntries } from '../../src/godot/write/tableEntries';

test.each([
  ['"One\nTwo"', '"Three\nFour"'],
  ['"One\r\nTwo"', '"Three\r\nFour"'],
  ['One\\nTwo', 'Three\\nFour'],
])('a reworded cell keeps the line breaks of %j', (cell, expected) => {
  const site = { kind: 'table', path: 't.csv', key: 'STORY', locale: 'en' };
  expect(new TableEntries(`key,en\nSTORY,${cell}\n`).reworded(site, 'Three\nFour').text).toBe(expected);
});
