import type { Project } from '../../../project/project';
import { Autosave } from '../../../storage/autosave';
import type { Filing } from '../../../storage/database';
import type { Stored } from '../../../storage/recordStore';
import { receiveProject, useProjectStore } from '../../state/projectStore';
import { notify } from '../../ui/toasts';
import type { Archivist } from './archivist';
import { type Saving, useSaving } from './state';

/** Looks after one project, from its opening until it is both closed and safely stored. */
export class Keeper {
  readonly autosave: Autosave;
  /** Its file and snapshots, which load after the first screen. */
  readonly archivist: Promise<Archivist>;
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
    this.archivist = import('./archivist').then(({ Archivist }) => new Archivist(this, project, damaged));
    this.archivist.catch(() => this.show({ file: null }));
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
    this.archivist.then((archivist) => archivist.changed()).catch(() => {});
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
    await this.archivist.then((archivist) => archivist.file.sync()).catch(() => {});
    return this.autosave.state.saved;
  }

  close(): void {
    this.autosave.close();
    this.archivist.then((archivist) => archivist.close()).catch(() => {});
  }
}
