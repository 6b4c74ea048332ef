import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { memoryFolder } from '../../src/formats/memoryFolder';
import { subfolder } from '../../src/formats/subfolder';
import { zipFolder } from '../../src/formats/zipFolder';
import { writeFiles } from '../support/smallGame';
import { contentsOf, scratchDirectory, textAt } from './games';

const FILES = { 'a.txt': 'A', 'deep/é b.txt': 'B' };
const zipOf = (files, options?) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])), options);

describe.each([
  ['memory', () => memoryFolder('x', Object.entries(FILES))],
  ['a zip', () => zipFolder('x.zip', zipOf(FILES))],
  ['the disk', () => diskFolder(writeFiles(scratchDirectory(), FILES))],
  [
    'another folder',
    () =>
      subfolder(
        memoryFolder('x', [
          ['top.txt', ''],
          ...Object.entries(FILES).map(([path, text]) => [`in/${path}`, text]),
        ]),
        'in',
      ),
  ],
])('a folder in %s', (_, make) => {
  test('lists and reads, and gives nothing for what is absent', async () => {
    const folder = make();
    expect(await contentsOf(folder)).toEqual({ ...FILES, 'deep/': '' });
    expect([
      await folder.read('none'),
      await folder.read('deep'),
      await folder.read('a.txt/x'),
      await folder.list('none'),
    ]).toEqual([undefined, undefined, undefined, []]);
  });

  test('writes with the folders above, and removes only files and empty folders', async () => {
    const folder = make();
    await folder.write('new/__proto__/c.txt', strToU8('C'));
    for (const path of ['a.txt', 'deep', 'none']) await folder.remove(path);
    expect(await contentsOf(folder)).toEqual({
      'deep/': '',
      'deep/é b.txt': 'B',
      'new/': '',
      'new/__proto__/': '',
      'new/__proto__/c.txt': 'C',
    });
  });

  test.each(['../top.txt', 'deep/../../top.txt', '/top.txt', 'C:/top.txt', '..\\top.txt', 'a\0'])(
    'refuses %j',
    async (path) => {
      const folder = make();
      await expect(folder.read(path)).rejects.toThrow('outside the folder');
      await expect(folder.write(path, strToU8(''))).rejects.toThrow('outside the folder');
    },
  );
});

test('on the disk, a link is followed only inside, and a broken one is not written through', async () => {
  const home = scratchDirectory();
  const root = writeFiles(join(home, 'root'), FILES);
  symlinkSync('a.txt', join(root, 'same.txt'));
  symlinkSync('.', join(root, 'circle'));
  symlinkSync(join(home, 'new.txt'), join(root, 'broken.txt'));
  const folder = diskFolder(root);
  expect(await contentsOf(folder)).toEqual({ ...FILES, 'deep/': '', 'same.txt': 'A' });
  await folder.write('broken.txt', strToU8('X'));
  expect(readdirSync(home)).toEqual(['root']);
});

describe('a zip', () => {
  /** Changes a 32-bit field of the zip's first directory entry. */
  function withField(zip, offset, value) {
    const bytes = Buffer.from(zip);
    bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + offset);
    return bytes;
  }
  const SIZE = 24;
  const ZEROS = zipOf({ 'a.txt': '0'.repeat(5_000_000) });

  test('leaves out paths that lead outside, and reads Windows paths', async () => {
    const folder = zipFolder(
      'x.zip',
      zipOf({ '../out.txt': '', '/out.txt': '', '__MACOSX/a': '', 'deep\\b.txt': 'B' }),
    );
    expect(await contentsOf(folder)).toEqual({ 'deep/': '', 'deep/b.txt': 'B' });
  });

  test('reads the accents in a name that Windows wrote', async () => {
    const text = Buffer.from(zipOf({ 'zoX.txt': 'Z' })).toString('latin1');
    const zip = Buffer.from(text.replaceAll('zoX', 'zo\x89'), 'latin1');
    expect(await contentsOf(zipFolder('x.zip', zip))).toEqual({ 'zoë.txt': 'Z' });
  });

  test('leaves out links', async () => {
    expect(
      await zipFolder('x.zip', zipOf({ link: '../out' }, { os: 3, attrs: 0o120777 << 16 })).list(''),
    ).toEqual([]);
  });

  test('that would unpack past the limit is refused before it is unpacked', () => {
    expect(() => zipFolder('x.zip', withField(ZEROS, SIZE, 2 ** 31))).toThrow(
      'Unpacked, x.zip is 2048 MB, and the limit is 1024 MB.',
    );
  });

  test('refuses a file that is too large, or larger than it says', async () => {
    await expect(zipFolder('x.zip', withField(ZEROS, SIZE, 2 ** 27)).read('a.txt')).rejects.toThrow(
      'the limit is 64 MB',
    );
    await expect(zipFolder('x.zip', withField(ZEROS, SIZE, 10)).read('a.txt')).rejects.toThrow('is damaged');
    expect(await textAt(zipFolder('x.zip', ZEROS), 'a.txt')).toHaveLength(5_000_000);
  });

  test('that is cut off, altered, locked or no zip says so', async () => {
    expect(() => zipFolder('x.zip', ZEROS.subarray(0, 100))).toThrow('x.zip is damaged or cut off.');
    expect(() => zipFolder('x.zip', strToU8('Hello'))).toThrow('x.zip is not a zip file.');
    await expect(zipFolder('x.zip', withField(ZEROS, 16, 1)).read('a.txt')).rejects.toThrow('is damaged');
    await expect(zipFolder('x.zip', withField(ZEROS, 8, 0x80001)).read('a.txt')).rejects.toThrow(
      'has a password',
    );
  });
});
