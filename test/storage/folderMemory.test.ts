import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryFolder } from '../../src/formats/memoryFolder';
import { subfolder } from '../../src/formats/subfolder';
import { applyChanges } from '../../src/godot/write/applyChanges';
import { FolderMemory, MIN_REMEMBERED } from '../../src/storage/folderMemory';

const bytes = (text) => new TextEncoder().encode(text);
const textOf = async (folder, path) => new TextDecoder().decode(await folder.read(path));

/** Every folder and file, as a reading finds them. */
async function everything(folder, path = '') {
  const found = {};
  for (const { name, kind } of await folder.list(path)) {
    const inner = path ? `${path}/${name}` : name;
    found[name] = kind === 'file' ? await textOf(folder, inner) : await everything(folder, inner);
  }
  return found;
}

/** A folder that has been read once. `disk` changes it behind the memory's back. */
async function remembered({ size = MIN_REMEMBERED, isReported = true } = {}) {
  const disk = memoryFolder(
    'game',
    Object.entries({ 'a/b/one.gd': 'old', 'a/Café.gd': 'old', 'a/x.po': 'old' }),
  );
  const memory = new FolderMemory({
    isKept: (path) => path.endsWith('.gd'),
    isReported: () => isReported,
    onUse() {},
  });
  const folder = memory.over(disk);
  for (let index = 0; index < size; index++) await folder.list(`empty${index}`);
  await everything(folder);
  return { disk, memory, folder };
}

test.each([
  ['a reworded file', 'a/b/one.gd', (disk) => disk.write('a/b/one.gd', bytes('new'))],
  ['a new file', 'a/b', (disk) => disk.write('a/b/two.gd', bytes('new'))],
  ['a deleted file', 'a/b', (disk) => disk.remove('a/b/one.gd')],
  ['a new folder', '', (disk) => disk.write('c/two.gd', bytes('new'))],
])('%s that nobody reports is missed by a reading, and found by the check', async (_, path, change) => {
  const { disk, memory, folder } = await remembered();
  const before = await everything(folder);
  expect(await memory.check()).toEqual([]);
  await change(disk);
  expect(await everything(folder)).toEqual(before);
  expect(await memory.check()).toContainEqual({ path, wasReported: false });
});

test('a small folder, one that is not reported on, and other kinds of file are asked every time', async () => {
  for (const [options, path] of [
    [{ size: 10 }, 'a/b/one.gd'],
    [{ isReported: false }, 'a/b/one.gd'],
    [{}, 'a/x.po'],
  ]) {
    const { disk, folder } = await remembered(options);
    await disk.write(path, bytes('new'));
    expect(await textOf(folder, path)).toBe('new');
  }
});

test.each([
  ['a/b/one.gd', 'a'],
  ['a/b/one.gd', ''],
  ['a/b/one.gd', 'A/B/One.gd'],
  ['a/Café.gd', 'a/Cafe\u0301.gd'],
])('%s is fetched again after a report of “%s”', async (path, reported) => {
  const { disk, memory, folder } = await remembered();
  await disk.write(path, bytes('new'));
  memory.forget(reported);
  expect(await textOf(folder, path)).toBe('new');
});

test('a file that changes while it is fetched is fetched again', async () => {
  const { disk, memory, folder } = await remembered();
  memory.forget('a/b/one.gd');
  const reading = textOf(folder, 'a/b/one.gd');
  void disk.write('a/b/one.gd', bytes('new'));
  memory.forget('a/b/one.gd');
  expect([await reading, await textOf(folder, 'a/b/one.gd')]).toEqual(['old', 'new']);
});

test('a failure is not remembered, and fails a check', async () => {
  const { disk, memory, folder } = await remembered();
  const { read } = disk;
  await everything(folder);
  disk.read = () => Promise.reject(new Error('Denied.'));
  expect(await memory.check()).toHaveLength(2);
  memory.forget('a');
  await expect(folder.read('a/b/one.gd')).rejects.toThrow('Denied.');
  disk.read = read;
  expect(await textOf(folder, 'a/b/one.gd')).toBe('old');
});

test.each([
  ['after the reading passes', Infinity, []],
  ['before it, and reported late, fails', 0, [{ path: 'a/b', wasReported: true }]],
])('a change that was made %s the check', async (_, time, misses) => {
  const { disk, memory, folder } = await remembered();
  await everything(folder);
  await disk.write('a/b/two.gd', bytes('new'));
  memory.forget('a/b/two.gd');
  memory.excuse('a/b/two.gd', time);
  expect(await memory.check()).toEqual(misses);
});

test('a write never replaces a change that nobody reported', async () => {
  const { disk, folder } = await remembered();
  await disk.write('a/b/one.gd', bytes('theirs'));
  const game = subfolder(folder, 'a');
  const change = { path: 'b/one.gd', before: await textOf(game, 'b/one.gd'), after: 'ours' };
  await expect(applyChanges(game, [change])).rejects.toThrow('b/one.gd has changed since it was read');
  expect(await textOf(disk, 'a/b/one.gd')).toBe('theirs');
});

test('with every change its own or reported, a reading is that of the disk, and passes the check', async () => {
  const { disk, memory, folder } = await remembered();
  const path = fc
    .tuple(
      fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }),
      fc.constantFrom('one.gd', 'two.gd', 'x.po'),
    )
    .map(([folders, name]) => [...folders, name].join('/'));
  const step = fc.record({ path, text: fc.option(fc.string()), isOwn: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 5 }), async (steps) => {
      for (const { path, text, isOwn } of steps) {
        const target = isOwn ? folder : disk;
        await (text === null ? target.remove(path) : target.write(path, bytes(text)));
        if (!isOwn) {
          memory.forget(path);
          memory.excuse(path, Infinity);
        }
        expect(await memory.check()).toEqual([]);
        expect(await everything(folder)).toEqual(await everything(disk));
        expect(await memory.check()).toEqual([]);
        await everything(folder);
      }
    }),
  );
});
