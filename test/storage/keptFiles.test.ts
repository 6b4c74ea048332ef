import { expect, test } from 'vitest';
import { KeptFiles } from '../../src/storage/keptFiles';

const LONG_AGO = Date.UTC(2020, 0, 1);

async function secondReading(path, firstDate, text, date) {
  const kept = new KeptFiles((each) => each.endsWith('.gd'));
  await kept.bytesOf(path, new File(['old'], path, { lastModified: firstDate }));
  return new TextDecoder().decode(await kept.bytesOf(path, new File([text], path, { lastModified: date })));
}

test('a file with the same date and size is not fetched again', async () => {
  expect(await secondReading('a.gd', LONG_AGO, 'new', LONG_AGO)).toBe('old');
});

test.each([
  ['a later date', 'a.gd', LONG_AGO, 'new', LONG_AGO + 1],
  ['an earlier date', 'a.gd', LONG_AGO, 'new', LONG_AGO - 1],
  ['another size', 'a.gd', LONG_AGO, 'newer', LONG_AGO],
  ['a date too recent to trust', 'a.gd', Date.now() + 60_000, 'new', undefined],
  ['a kind that is not kept', 'a.png', LONG_AGO, 'new', LONG_AGO],
])('one with %s is', async (_, path, firstDate, text, date) => {
  expect(await secondReading(path, firstDate, text, date ?? firstDate)).toBe(text);
});
