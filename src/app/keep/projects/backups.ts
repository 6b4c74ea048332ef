import { isAddress } from '../../../playback/address';
import { addressLabel } from '../../../project/labels';
import { mergeProjects } from '../../../project/merge';
import type { Project } from '../../../project/project';
import { FileSync } from '../../../storage/fileSync';
import type { ReadFile } from '../../../storage/fileWorker';
import { SETTINGS } from '../../../storage/records';
import { earlierValues, withEarlierValues } from '../../../storage/recover';
import { SNAPSHOT_INTERVAL } from '../../../storage/snapshotAges';
import { takeSnapshot } from '../../../storage/snapshots';
import { notify } from '../../ui/toasts';
import type { Saver } from './saver';

/** The file is written when typing pauses, and looked at this often for changes from outside. */
const PAUSE = 500;
const WATCH_INTERVAL = 2000;

function recordLabel(project: Project, key: string): string {
  if (key === SETTINGS) return 'The project’s settings';
  if (key.startsWith('recordings/')) return 'Part of the list of recordings';
  const name = key.slice(key.indexOf('/') + 1);
  return key.startsWith('pools/') && isAddress(name)
    ? `The pool ${addressLabel(project, name)}`
    : `“${name}”`;
}

/** A project's linked file, its snapshots and its repairs. */
export class Backups {
  readonly file: FileSync;
  private readonly watcher = setInterval(() => this.watch(), WATCH_INTERVAL);
  private pause: ReturnType<typeof setTimeout> | undefined;
  private isWatching = false;
  private snapshotAt: number | undefined;
  private inSnapshot: Project | undefined;

  constructor(
    private readonly saver: Saver,
    private readonly opened: Project,
    damaged: readonly string[],
  ) {
    // The file must not hear of a damaged pool as a deleted one.
    const mended = damaged.length > 0 ? this.mend(damaged) : undefined;
    this.file = new FileSync(saver.id, {
      current: () => saver.project,
      save: async () => {
        await mended;
        return saver.autosave.save();
      },
      receive: (before, reading) => this.takeIn(before, reading),
      report: (link, state) => saver.show({ file: link ? { name: link.name, state } : null }),
    });
    void this.file.sync();
    if (saver.project !== opened) this.changed();
  }

  changed(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      void this.file.sync();
    }, PAUSE);
    if (this.snapshotAt !== undefined) return;
    void navigator.storage?.persist?.().catch(() => {});
    this.snapshot(this.opened);
  }

  close(): void {
    clearInterval(this.watcher);
    clearTimeout(this.pause);
    this.file.close();
  }

  private watch(): void {
    const { project } = this.saver;
    const isDue = this.snapshotAt !== undefined && Date.now() - this.snapshotAt >= SNAPSHOT_INTERVAL;
    if (isDue && project !== this.inSnapshot) this.snapshot(project);
    if (this.isWatching || this.pause !== undefined || document.hidden) return;
    this.isWatching = true;
    void this.file.sync().finally(() => {
      this.isWatching = false;
    });
  }

  private snapshot(project: Project): void {
    this.snapshotAt = Date.now();
    this.inSnapshot = project;
    // Whatever stops a snapshot stops saving too, and the header tells of that.
    takeSnapshot(this.saver.id, project, 'automatic').catch(() => {});
  }

  private async takeIn(before: Project, { project, patch, repairs, hadMarkers }: ReadFile): Promise<void> {
    const { saver } = this;
    if (patch.length > 0) await takeSnapshot(saver.id, before, 'before merging').catch(() => {});
    saver.receive(mergeProjects(before, saver.project, project).project);
    if (repairs.length > 0) saver.show({ repairs });
    const name = this.file.link?.name;
    if (hadMarkers) notify(`The two sides of git’s conflict in ${name} were joined.`);
    else if (patch.length > 0)
      notify(`${name} was changed outside Linepool, and those changes were merged in.`);
  }

  private async mend(damaged: readonly string[]): Promise<void> {
    const { saver } = this;
    const patch = await earlierValues(saver.id, saver.project, damaged).catch(() => []);
    saver.receive(withEarlierValues(saver.project, patch));
    const found = new Set(patch.map(([key]) => key));
    const repairs = damaged.map((key) => {
      const outcome = found.has(key)
        ? 'was brought back from an earlier copy, so its latest changes may be missing'
        : 'there is no earlier copy';
      return `${recordLabel(saver.project, key)} could not be read from this browser’s storage, and ${outcome}.`;
    });
    saver.show({ repairs });
    await saver.autosave.save(damaged);
  }
}
