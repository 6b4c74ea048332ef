import { newLineId } from '../project/lines/lineIds';
import { type Conflict, mergeProjects } from '../project/merge';
import type { Project } from '../project/project';
import { updateEntry } from './catalogue';
import { type Filing, faultOf, onDatabaseLost, type StorageFault } from './database';
import { RecordStore, type Stored } from './recordStore';
import { BLANK, type Change, diffProjects, recordValue } from './records';
import { clearRescues, rescuePrefix, writeRescue } from './rescue';
import { serial } from './serial';

export interface SaveState {
  /** The project on the screen is in the browser's database. */
  readonly saved: boolean;
  readonly filing: Filing;
  readonly fault?: StorageFault;
}

/** Where the open project lives. */
export interface AutosaveHost {
  current(): Project;
  /** Another tab's work has been merged in. */
  receive(project: Project, conflicts: readonly Conflict[]): void;
  report(state: SaveState): void;
  /** The project had vanished from the database, and is being written again. */
  cleared(): void;
}

const SAVE_DELAY = 100;
const RETRY_DELAY = 3000;

/** Keeps one open project, the database and every other tab that has it open in step. */
export class Autosave {
  private readonly inTurn = serial();
  private readonly channel: BroadcastChannel;
  private readonly stopListening = onDatabaseLost(() => this.saveSoon(true));
  private readonly rescueKey: string;
  private readonly rescueKeys: Set<string>;
  private stored: Stored | undefined;
  /** The version last known to need no saving. */
  private settled: Project;
  private writing: Project | undefined;
  private fault: StorageFault | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  /** `start` is the stored project, or what to call a new one that is not stored yet. */
  constructor(
    readonly id: string,
    private readonly host: AutosaveHost,
    private readonly start: Stored | Filing,
    takenRescues: readonly string[] = [],
  ) {
    this.stored = typeof start === 'string' ? undefined : start;
    this.settled = this.stored?.project ?? host.current();
    this.rescueKey = rescuePrefix(id) + newLineId();
    this.rescueKeys = new Set(takenRescues);
    this.channel = new BroadcastChannel(`linepool.${id}`);
    this.channel.onmessage = () => this.saveSoon();
    this.saveSoon();
  }

  get state(): SaveState {
    const isSettled = this.host.current() === this.settled;
    const filing = this.stored?.entry.filing ?? (typeof this.start === 'string' ? this.start : 'unfiled');
    return { saved: isSettled && !!this.stored, filing: isSettled ? filing : 'unfiled', fault: this.fault };
  }

  /** Call it after every edit. */
  saveSoon(atOnce = false): void {
    if (this.closed) return;
    this.host.report(this.state);
    this.timer ??= setTimeout(() => void this.save(), atOnce ? 0 : SAVE_DELAY);
  }

  /** Takes in what other tabs saved, and stores the rest. True when it worked. `force` names records to write anyway. */
  save(force: readonly string[] = []): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn(async () => {
      if (this.closed) return false;
      try {
        await this.exchange(force);
        this.fault = undefined;
      } catch (error) {
        this.fault = faultOf(error);
        this.rescue();
        setTimeout(() => this.fault && this.saveSoon(), RETRY_DELAY);
      }
      this.writing = undefined;
      if (!this.closed) this.host.report(this.state);
      return !this.fault;
    });
  }

  /** For a page about to close: keeps what is unsaved without waiting. False when it could not. */
  rescue(): boolean {
    if (this.state.saved) return true;
    const versions = [this.settled, this.writing ?? this.settled, this.host.current()];
    if (!this.stored || !writeRescue(this.rescueKey, versions)) return false;
    this.rescueKeys.delete(this.rescueKey);
    clearRescues(this.rescueKeys);
    this.rescueKeys.add(this.rescueKey);
    return true;
  }

  /** Notes that a file now holds `project`, unless the writer has moved on since. */
  async markFiled(project: Project): Promise<void> {
    const stored = (await this.save()) && this.settled === project && this.stored;
    if (!stored || stored.entry.filing === 'filed') return;
    const { revision } = stored.entry;
    await updateEntry(this.id, (entry) =>
      entry.revision === revision ? { ...entry, filing: 'filed' } : entry,
    ).catch(() => {});
    if (await this.save()) this.channel.postMessage('filed');
  }

  /** Stops, without saving. */
  close(): void {
    this.closed = true;
    this.stopListening();
    this.channel.onmessage = null;
  }

  private async exchange(force: readonly string[]): Promise<void> {
    let wrote = false;
    const stored = await RecordStore.use(this.id, async (store): Promise<Stored | undefined> => {
      const found = await store.read(this.stored);
      if (this.closed) return undefined;
      this.catchUp(found);
      const project = this.host.current();
      const forced = force.map((key): Change => [key, recordValue(project, key)]);
      const patch = [...diffProjects(found?.project ?? BLANK, project), ...forced];
      if (found && patch.length === 0) return { ...found, project };
      const entry = {
        id: this.id,
        name: project.name,
        revision: (found?.entry.revision ?? 0) + 1,
        epoch: found?.entry.epoch ?? newLineId(),
        editedAt: Date.now(),
        filing: found ? 'unfiled' : this.state.filing,
      };
      this.writing = project;
      await store.write(entry, patch);
      wrote = true;
      return { entry, project, damaged: [] };
    });
    if (!stored) return;
    this.stored = stored;
    this.settled = stored.project;
    this.writing = undefined;
    if (wrote) this.channel.postMessage('saved');
    if (this.rescueKeys.size === 0) return;
    // A rescue that is older than the database would bring old words back.
    clearRescues(this.rescueKeys);
    if (this.state.saved) this.rescueKeys.clear();
    else this.rescue();
  }

  private catchUp(found: Stored | undefined): void {
    if (this.stored && !found) this.host.cleared();
    // A tab that wrote the project afresh may have been behind this one, so nothing it lacks is deleted.
    const base = found?.entry.epoch === this.stored?.entry.epoch ? this.settled : BLANK;
    this.stored = found;
    if (!found || found.project === this.settled) return;
    const { project, conflicts } = mergeProjects(base, this.host.current(), found.project);
    this.settled = found.project;
    this.host.receive(project, conflicts);
  }
}
