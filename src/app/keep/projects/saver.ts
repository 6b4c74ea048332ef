import type { Project } from '../../../project/project';
import { Autosave } from '../../../storage/autosave';
import type { Filing } from '../../../storage/database';
import type { Stored } from '../../../storage/recordStore';
import { receiveProject, useProjectStore } from '../../state/projectStore';
import { notify } from '../../ui/toasts';
import type { Backups } from './backups';
import { type Saving, useSaving } from './state';

/** Looks after one project, from its opening until it is both closed and safely stored. */
export class Saver {
  readonly autosave: Autosave;
  /** Its file and snapshots, which load after the first screen. */
  readonly backups: Promise<Backups>;
  private saving: Saving = { saved: false, filing: 'untouched' };

  constructor(
    readonly id: string,
    public project: Project,
    start: Stored | Filing,
    rescues?: readonly string[],
  ) {
    this.autosave = new Autosave(
      id,
      {
        current: () => this.project,
        report: (state) => this.show(state),
        cleared: () => this.show({ cleared: true }),
        receive: (merged, conflicts) => {
          this.receive(merged);
          if (conflicts.length === 0) return;
          const both = conflicts.every(({ chosen }) => chosen === 'both');
          const outcome = both ? 'Both wordings were kept.' : 'Have a look at it.';
          notify(`Another tab changed the same ${conflicts[0]?.subject} at the same moment. ${outcome}`, {
            tone: 'warning',
          });
        },
      },
      start,
      rescues,
    );
    const damaged = typeof start === 'string' ? [] : start.damaged;
    this.backups = import('./backups').then(({ Backups }) => new Backups(this, project, damaged));
    this.backups.catch(() => this.show({ file: null }));
  }

  get isOpen(): boolean {
    return useProjectStore.getState().id === this.id;
  }

  /** Closing the page now would lose nothing. */
  get isSafe(): boolean {
    const { saved, filing, file } = this.saving;
    return saved || filing !== 'unfiled' || file?.state.kind === 'saved' || this.downloaded === this.project;
  }

  private downloaded: Project | undefined;

  show(news: Partial<Saving> = {}): void {
    this.saving = { ...this.saving, ...news };
    const { file } = this.saving;
    if (file?.state.kind === 'saved' && file.state.project !== this.project)
      this.saving = { ...this.saving, file: { ...file, state: { kind: 'saving' } } };
    if (this.isOpen) useSaving.setState(this.saving, true);
  }

  changed(project: Project): void {
    this.project = project;
    this.autosave.saveSoon();
    this.backups.then((backups) => backups.changed()).catch(() => {});
  }

  /** Takes in work from elsewhere, which undo will pass over. */
  receive(project: Project): void {
    if (project === this.project) return;
    if (this.isOpen) receiveProject(project);
    else this.changed(project);
  }

  markDownloaded(project: Project): Promise<void> {
    this.downloaded = project;
    this.show({ cleared: false });
    return this.autosave.markFiled(project);
  }

  /** Saves everywhere at once. True when the browser has it all. */
  async flush(): Promise<boolean> {
    await this.autosave.save();
    await this.backups.then((backups) => backups.file.sync()).catch(() => {});
    return this.autosave.state.saved;
  }

  close(): void {
    this.autosave.close();
    this.backups.then((backups) => backups.close()).catch(() => {});
  }
}
