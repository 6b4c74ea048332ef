import type { Folder, FolderEntry } from '../formats/folder';
import { parentPath } from '../formats/folderPath';
import { mapAhead } from '../godot/mapAhead';
import { deepEqual } from '../project/deepEqual';
import { PathTree } from './pathTree';

/** With fewer files and folders than this, asking the browser about each is quick, and surer. */
export const MIN_REMEMBERED = 2000;

type Listing = FolderEntry[];
type Content = Uint8Array | undefined;

/** The browser writes a file through a spare one beside it. */
const namesIn = (listing: Listing): string[] =>
  listing.flatMap(({ name, kind }) => (name.endsWith('.crswap') ? [] : `${kind} ${name}`)).sort();

const isSameListing = (one: Listing, other: Listing): boolean => deepEqual(namesIn(one), namesIn(other));

const isSameContent = (one: Content, other: Content): boolean =>
  one === other || (one?.length === other?.length && !!one?.every((byte, index) => byte === other?.[index]));

/** A change that a reading did not see. Its report came too late, or not at all. */
export interface Miss {
  readonly path: string;
  readonly wasReported: boolean;
}

/** An answer that was given from memory. */
interface Given<Value> {
  readonly answer: Promise<Value>;
  readonly time: number;
  ask(): Promise<Value>;
}

/** What a folder has answered to one kind of question, by path. */
class Answers<Value> {
  /** Promises, so that a change which is reported while one is on its way drops it too. */
  readonly known = new PathTree<Promise<Value>>();
  readonly unchecked = new Map<string, Given<Value>>();

  constructor(private readonly isSame: (one: Value, other: Value) => boolean) {}

  async check(): Promise<Miss[]> {
    const entries = [...this.unchecked];
    const results = await mapAhead(entries, ([, { answer, ask }]) =>
      Promise.all([answer, ask()]).then(
        ([given, now]) => this.isSame(given, now),
        () => false,
      ),
    );
    return entries.flatMap(([path, given], index) => {
      // Since the check began, it may have been excused or asked for again.
      if (this.unchecked.get(path) !== given) return [];
      this.unchecked.delete(path);
      return results[index] ? [] : { path, wasReported: this.known.get(path) !== given.answer };
    });
  }
}

export interface MemoryOptions {
  /** Picks the files worth remembering. */
  isKept(path: string): boolean;
  /** Whether every change to the folder is now being passed to `forget`, as far as anyone knows. */
  isReported(): boolean;
  onUse(): void;
}

/** A path, and the folders that lead to it. */
const pathsAlong = (path: string): string[] => (path === '' ? [''] : [path, ...pathsAlong(parentPath(path))]);

/** Spares a large folder the thousands of requests that a reading makes, by answering as it did before. */
export class FolderMemory {
  private readonly lists = new Answers(isSameListing);
  private readonly files = new Answers(isSameContent);
  private readonly askedPaths = new Set<string>();
  private readonly ownChanges = new Set<string>();

  constructor(private readonly options: MemoryOptions) {}

  get isLarge(): boolean {
    return this.askedPaths.size >= MIN_REMEMBERED;
  }

  /** Whether a write or a removal of ours has touched this file or folder since the last check. */
  isOwnChange(path: string): boolean {
    return this.ownChanges.has(path);
  }

  /** For a file or a folder that has changed. `''` forgets everything. */
  forget(path: string): void {
    this.lists.known.dropAlong(path);
    this.files.known.dropAlong(path);
  }

  /** For a change that came after `time`: what was given until then was true, and needs no check. */
  excuse(path: string, time: number): void {
    for (const { unchecked } of [this.lists, this.files])
      for (const each of pathsAlong(path))
        if ((unchecked.get(each)?.time ?? time) < time) unchecked.delete(each);
  }

  /** Asks the folder for all that was given from memory. */
  async check(): Promise<Miss[]> {
    this.ownChanges.clear();
    return [...(await this.lists.check()), ...(await this.files.check())];
  }

  /** The same folder, with this memory in front of it. */
  over(folder: Folder): Folder {
    return {
      ...folder,
      list: (path) => this.answer(this.lists, path, () => folder.list(path)),
      read: (path) =>
        this.options.isKept(path)
          ? this.answer(this.files, path, () => folder.read(path))
          : folder.read(path),
      write: (path, content) => this.change(path, () => folder.write(path, content)),
      remove: (path) => this.change(path, () => folder.remove(path)),
      forget: (path) => this.forget(path),
    };
  }

  private answer<Value>(answers: Answers<Value>, path: string, ask: () => Promise<Value>): Promise<Value> {
    this.options.onUse();
    const answer = this.isLarge ? answers.known.get(path) : undefined;
    if (answer) {
      answers.unchecked.set(path, { answer, time: performance.now(), ask });
      return answer;
    }
    answers.unchecked.delete(path);
    this.askedPaths.add(path);
    const asked = ask();
    if (this.options.isReported()) {
      answers.known.set(path, asked);
      asked.catch(() => this.forget(path));
    }
    return asked;
  }

  private async change(path: string, make: () => Promise<void>): Promise<void> {
    this.options.onUse();
    this.excuse(path, Infinity);
    for (const each of pathsAlong(path)) this.ownChanges.add(each);
    try {
      await make();
    } finally {
      this.forget(path);
    }
  }
}
