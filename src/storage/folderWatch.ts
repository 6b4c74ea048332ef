import type { Folder } from '../formats/folder';
import { FolderMemory } from './folderMemory';
import { handleFolder } from './handleFolder';
import { KeptFiles } from './keptFiles';

/** A pause this long ends a reading, or a run of reports. A report on its own comes sooner. */
const QUIET_MILLISECONDS = 1000;

interface Change {
  readonly type: 'appeared' | 'disappeared' | 'modified' | 'moved' | 'unknown' | 'errored';
  readonly changedHandle: FileSystemHandle | null;
  readonly relativePathComponents: readonly string[];
  readonly relativePathMovedFrom: readonly string[] | null;
}

interface Observer {
  observe(handle: FileSystemDirectoryHandle, options: { recursive: boolean }): Promise<void>;
  disconnect(): void;
}

type Browser = { FileSystemObserver?: new (report: (changes: readonly Change[]) => void) => Observer };

/**
 * A folder that is read again and again. A large one is read from memory, apart from what the browser reports
 * as changed. Reports can come late, or never, as from a network drive. So each such reading is checked afterwards.
 */
export class FolderWatch {
  private readonly kept: KeptFiles;
  private readonly memory: FolderMemory;
  private observer?: Observer;
  private isReporting = false;
  private isUnreliable = false;
  private behindUntil = 0;
  private usedAt = 0;
  private isWaiting = false;

  /** `isKept` picks the files worth remembering. `onMissed` is told when a reading turns out to have missed a change. */
  constructor(
    readonly handle: FileSystemDirectoryHandle,
    isKept: (path: string) => boolean,
    private readonly onMissed: () => void,
  ) {
    this.kept = new KeptFiles(isKept);
    this.memory = new FolderMemory(
      {
        isReporting: () => this.isReporting,
        isBehind: () => performance.now() < this.behindUntil,
        onUse: () => void this.checkAfterUse(),
      },
      isKept,
    );
  }

  /** The folder, by a handle that is the same entry as the first. */
  async open(handle: FileSystemDirectoryHandle): Promise<Folder> {
    const { FileSystemObserver } = globalThis as Browser;
    if (FileSystemObserver && !this.observer && !this.isUnreliable) {
      const observer = new FileSystemObserver((changes) => changes.forEach(this.take, this));
      this.observer = observer;
      await observer.observe(handle, { recursive: true }).then(
        () => (this.isReporting = this.observer === observer),
        // A system watches only so many folders. Reading works without.
        () => this.stop(),
      );
    }
    return this.memory.over(handleFolder(handle, this.kept));
  }

  stop(): void {
    this.observer?.disconnect();
    this.observer = undefined;
    this.isReporting = false;
    this.memory.forget('');
  }

  private take({ type, changedHandle, relativePathComponents, relativePathMovedFrom }: Change): void {
    if (type === 'errored') this.stop();
    if (type === 'unknown') this.memory.forget('');
    const now = performance.now();
    for (const parts of [relativePathComponents, relativePathMovedFrom ?? relativePathComponents]) {
      this.memory.forget(parts.join('/'));
      if (now >= this.behindUntil) this.memory.excuse(parts.join('/'), now - QUIET_MILLISECONDS);
    }
    // On Linux, each folder that comes or goes holds up the reports behind it.
    if (changedHandle?.kind !== 'file') this.behindUntil = now + QUIET_MILLISECONDS;
  }

  private async checkAfterUse(): Promise<void> {
    this.usedAt = performance.now();
    if (this.isWaiting) return;
    this.isWaiting = true;
    for (let left = QUIET_MILLISECONDS; left > 0; left = this.usedAt + QUIET_MILLISECONDS - performance.now())
      await new Promise((resolve) => setTimeout(resolve, left));
    this.isWaiting = false;
    if (!this.memory.isLarge) return this.stop();
    const misses = await this.memory.check();
    this.isUnreliable ||= misses.some(({ wasReported }) => !wasReported);
    if (this.isUnreliable) this.stop();
    if (misses.length > 0) this.onMissed();
  }
}
