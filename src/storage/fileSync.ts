import { checkFileSize, checkLineCount } from '../formats/limits';
import { InputError, messageOf } from '../project/inputError';
import type { MergeChoice } from '../project/merge';
import type { Project } from '../project/project';
import type { FileConflict } from './fileJobs';
import { type FileLink, fileOfLink, type LinkRecord, loadLink, mayWrite, storeLink } from './fileLink';
import { digestFile, packProject, type ReadFile, readFile } from './fileWorker';
import { serial } from './serial';

export type FileState =
  /** The file holds `project`. */
  | { readonly kind: 'saved'; readonly project: Project }
  | { readonly kind: 'saving' | 'denied' | 'missing' }
  | { readonly kind: 'unreadable' | 'failed'; readonly message: string }
  | { readonly kind: 'conflict'; readonly conflicts: readonly FileConflict[] };

export interface FileSyncHost {
  current(): Project;
  /** Takes in other tabs' work, and stores the project in the browser. True when that worked. */
  save(): Promise<boolean>;
  /** The file's changes, merged into `before`. The writer may have typed on since. */
  receive(before: Project, reading: ReadFile): Promise<void>;
  /** With no link, the project has no file. */
  report(link: FileLink | undefined, state: FileState): void;
}

const stampOf = (file: File): string => `${file.lastModified} ${file.size}`;

/** Keeps a project and its file in step. It writes only over text that it has read and merged. */
export class FileSync {
  private readonly inTurn = serial();
  private record: LinkRecord = { generation: 0 };
  private state: FileState = { kind: 'saving' };
  /** The file and the project, as they were when last compared. */
  private seen: { stamp: string; project: Project } | undefined;
  private answers = { fileDigest: '', choices: new Map<string, MergeChoice>() };
  private takesWritten: Project['recordings'] | undefined;
  private closed = false;

  constructor(
    private readonly id: string,
    private readonly host: FileSyncHost,
  ) {}

  get link(): FileLink | undefined {
    return this.record.link;
  }

  /** Links the project to a file, or with no link, to none. */
  setLink(link: FileLink | undefined): Promise<void> {
    return this.run(async () => {
      [this.seen, this.takesWritten] = [undefined, undefined];
      await this.keep(link, await this.host.save());
      this.report({ kind: 'saving' });
    });
  }

  /** Settles conflicts. The answers hold only while the file stays as the writer saw it. */
  choose(choices: ReadonlyMap<string, MergeChoice>): Promise<void> {
    return this.run(async () => {
      for (const [key, choice] of choices) this.answers.choices.set(key, choice);
      this.seen = undefined;
    });
  }

  /** Costs next to nothing when neither the file nor the project has changed. */
  sync(): Promise<void> {
    return this.run(async () => {});
  }

  close(): void {
    this.closed = true;
  }

  private run(first: () => Promise<void>): Promise<void> {
    const work = async (): Promise<void> => {
      const stored = await loadLink(this.id);
      if (stored && stored.generation > this.record.generation)
        [this.record, this.seen] = [stored, undefined];
      if (this.closed) return;
      await first();
      this.report(
        this.link ? await this.exchange(this.link).catch((error) => this.faultOf(error)) : this.state,
      );
    };
    // One tab at a time, so that none takes another's write for a change from outside.
    return this.inTurn(
      async () => await (navigator.locks?.request(`linepool.file.${this.id}`, work) ?? work()),
    );
  }

  private report(state: FileState): void {
    this.state = state;
    if (!this.closed) this.host.report(this.link, state);
  }

  private faultOf(error: unknown): FileState {
    this.seen = undefined;
    const name = error instanceof DOMException ? error.name : '';
    if (name === 'NotAllowedError' || name === 'SecurityError') return { kind: 'denied' };
    return name === 'NotFoundError' ? { kind: 'missing' } : { kind: 'failed', message: messageOf(error) };
  }

  /** A stored link that was ahead of the stored project would make its newest lines look deleted. */
  private async keep(link: FileLink | undefined, projectIsStored: boolean): Promise<void> {
    this.record = { generation: Math.max(Date.now(), this.record.generation + 1), link };
    if (projectIsStored || !link) await storeLink(this.id, this.record).catch(() => {});
  }

  private async exchange(link: FileLink): Promise<FileState> {
    if (!(await mayWrite(link.handle))) throw new DOMException('', 'NotAllowedError');
    const handle = await fileOfLink(link);
    const file = await handle.getFile();
    if (this.seen?.stamp === stampOf(file) && this.seen.project === this.host.current()) return this.state;
    await this.host.save();
    if (this.closed) return this.state;
    this.seen = { stamp: stampOf(file), project: this.host.current() };
    try {
      const conflicts = await this.takeIn(link, file);
      if (conflicts.length > 0) return { kind: 'conflict', conflicts };
    } catch (error) {
      if (error instanceof InputError) return { kind: 'unreadable', message: error.message };
      if (!(error instanceof DOMException) || error.name !== 'NotReadableError') throw error;
      // It changed while it was being read.
      this.seen = undefined;
      return { kind: 'saving' };
    }
    return this.closed ? this.state : this.writeOut(this.link ?? link, handle, stampOf(file));
  }

  /** Merges whatever the file has gained, unless there are conflicts to settle first. */
  private async takeIn(link: FileLink, file: File): Promise<readonly FileConflict[]> {
    if (file.size === 0 && !link.base) return [];
    const fileDigest = await digestFile(file);
    if (fileDigest === link.fileDigest) return [];
    const { handle, name, writing } = link;
    if (fileDigest === writing?.digest) {
      await this.keep({ handle, name, fileDigest, base: writing }, await this.host.save());
      return [];
    }
    if (this.answers.fileDigest !== fileDigest) this.answers = { fileDigest, choices: new Map() };
    const into = this.host.current();
    const reading = await readFile(file, this.answers.choices, { into, since: link.base ?? 'never' });
    if (reading.conflicts.length > 0 || this.closed) return reading.conflicts;
    await this.host.receive(into, reading);
    this.answers.choices.clear();
    const { base, hadMarkers: hasMarkers } = reading;
    await this.keep({ handle, name, fileDigest, base, hasMarkers }, await this.host.save());
    return [];
  }

  /** Before the file, so that it never names a take which its folder lacks and this browser has. */
  private async writeTakes({ handle }: FileLink, project: Project): Promise<void> {
    const { recordings } = project;
    if (handle.kind !== 'directory' || recordings.size === 0 || recordings === this.takesWritten) return;
    await (await import('./projectTakes')).saveTakesIn(handle, this.id, project);
    this.takesWritten = recordings;
  }

  private async writeOut(link: FileLink, handle: FileSystemFileHandle, stamp: string): Promise<FileState> {
    const project = this.host.current();
    const isStored = await this.host.save();
    await this.writeTakes(link, project);
    const { file, ...packed } = await packProject(project);
    this.seen = { stamp, project };
    if (packed.digest === link.base?.digest && !link.hasMarkers) return { kind: 'saved', project };
    checkFileSize(file.size, 'The project');
    checkLineCount(packed.lineCount, 'The project');
    await this.keep({ ...link, writing: packed }, isStored);

    // The browser writes to a spare file, and swaps it in on closing.
    const stream = await handle.createWritable();
    try {
      await stream.write(file);
      if (stampOf(await handle.getFile()) !== stamp) {
        await stream.abort();
        return { kind: 'saving' };
      }
      await stream.close();
    } catch (error) {
      await Promise.allSettled([stream.abort()]);
      throw error;
    }
    await this.keep(
      { handle: link.handle, name: link.name, base: packed, fileDigest: packed.digest },
      isStored,
    );
    const written = await handle.getFile();
    if ((await digestFile(written)) === packed.digest) this.seen = { stamp: stampOf(written), project };
    return { kind: 'saved', project };
  }
}
