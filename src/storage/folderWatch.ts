import type { Folder } from '../formats/folder';
import { FolderMemory } from './folderMemory';
import { handleFolder } from './handleFolder';
import { KeptFiles } from './keptFiles';

/** A pause this long ends a reading, or a run of reports. A lone report comes sooner than this. */
const QUIET_MILLISECONDS = 1000;
/** A system drops reports when too many come at once. */
const MAX_REPORTS_IN_A_RUN = 100;

interface Report {
  readonly type: 'appeared' | 'disappeared' | 'modified' | 'moved' | 'unknown' | 'errored';
  readonly changedHandle: FileSystemHandle | null;
  readonly relativePathComponents: readonly string[];
  readonly relativePathMovedFrom: readonly string[] | null;
}

interface Observer {
  observe(handle: FileSystemDirectoryHandle, options: { recursive: boolean }): Promise<void>;
  disconnect(): void;
}

type Browser = { FileSystemObserver?: new (take: (reports: readonly Report[]) => void) => Observer };

/** What has disappeared comes with no handle, so its name has to tell. */
function isOfFile({ type, changedHandle, relativePathComponents }: Report): boolean {
  if (type === 'disappeared') return /.\.\w+$/.test(relativePathComponents.at(-1) ?? '');
  return changedHandle?.kind === 'file';
}

/**
 * A folder that is read again and again. A large one is read from memory, apart from the files that the browser
 * reports as changed. Reports can come late, or never, as from a network drive. So such a reading is checked afterwards.
 */
export class FolderWatch {
  private readonly kept: KeptFiles;
  private readonly memory: FolderMemory;
  private observer?: Observer;
  /** The time from which reports can be trusted. */
  private trustedFrom = Infinity;
  private isUnreliable = false;
  private run = { reports: 0, end: 0 };
  private usedAt = 0;
  private isWaiting = false;

  /** `isKept` picks the files worth remembering. `onMissed` is told when a reading turns out to have missed a change. */
  constructor(
    readonly handle: FileSystemDirectoryHandle,
    isKept: (path: string) => boolean,
    private readonly onMissed: () => void,
  ) {
    this.kept = new KeptFiles(isKept);
    this.memory = new FolderMemory({
      isKept,
      isReported: () => performance.now() >= this.trustedFrom,
      onUse: () => void this.checkAfterUse(),
    });
  }

  /** The folder, by a handle that is the same entry as the first. */
  async open(handle: FileSystemDirectoryHandle): Promise<Folder> {
    const { FileSystemObserver } = globalThis as Browser;
    if (FileSystemObserver && !this.observer && !this.isUnreliable) {
      const observer = new FileSystemObserver((reports) => reports.forEach(this.take, this));
      this.observer = observer;
      await observer.observe(handle, { recursive: true }).then(
        () => {
          if (this.observer === observer) this.trustedFrom = 0;
        },
        // A system watches only so many folders. Reading works without.
        () => this.stop(),
      );
    }
    return this.memory.over(handleFolder(handle, this.kept));
  }

  stop(): void {
    this.observer?.disconnect();
    this.observer = undefined;
    this.distrustUntil(Infinity);
  }

  private distrustUntil(time: number): void {
    this.trustedFrom = Math.max(this.trustedFrom, time);
    this.memory.forget('');
  }

  private take(report: Report): void {
    if (report.type === 'errored') this.stop();
    const { relativePathComponents: to, relativePathMovedFrom: from } = report;
    const [paths, now] = [[to, from ?? to].map((parts) => parts.join('/')), performance.now()];
    for (const path of paths) {
      this.memory.forget(path);
      if (now >= this.trustedFrom) this.memory.excuse(path, now - QUIET_MILLISECONDS);
    }
    if (report.type !== 'unknown' && paths.every((path) => this.memory.isOwnChange(path))) return;
    this.run = { reports: now < this.run.end ? this.run.reports + 1 : 1, end: now + QUIET_MILLISECONDS };
    // When a folder comes or goes, Chromium on Linux loses reports from those beside it, and does not say so.
    if (!isOfFile(report) || this.run.reports > MAX_REPORTS_IN_A_RUN) this.distrustUntil(this.run.end);
  }

  private async checkAfterUse(): Promise<void> {
    this.usedAt = performance.now();
    if (this.isWaiting) return;
    this.isWaiting = true;
    for (let left = QUIET_MILLISECONDS; left > 0; left = this.usedAt + QUIET_MILLISECONDS - performance.now())
      await new Promise((resolve) => setTimeout(resolve, left));
    this.isWaiting = false;
    const misses = await this.memory.check();
    this.isUnreliable ||= misses.some(({ wasReported }) => !wasReported);
    if (this.isUnreliable || !this.memory.isLarge) this.stop();
    if (misses.length > 0) this.onMissed();
  }
}
