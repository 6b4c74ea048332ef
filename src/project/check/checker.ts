import { isPhrase, nameOf } from '../../playback/address';
import type { Project } from '../project';
import { poolsOf } from '../verbs/verbState';
import { linePlaces } from '../voice/places';
import { checkPool, contextOf } from './checkPool';
import type { Context } from './context';
import { PhraseGraph } from './phraseGraph';
import type { Problem } from './problem';
import { variablesSetIn } from './variables';
import { Vocabulary } from './vocabulary';

const NONE: readonly Problem[] = [];

/** Keeps a project's problems up to date, checking again only what an edit can have touched. */
export class Checker {
  /** By address, for the pools that have any. It is complete once `work` says so. */
  readonly problems = new Map<string, readonly Problem[]>();
  private context: Context;
  private waiting: Set<string>;
  /** How many lines set each variable. */
  private readonly setters = new Map<string, number>();
  /** The pools that have used each `$variable` and `@phrase`. */
  private readonly users = new Map<string, Set<string>>();

  constructor(private project: Project) {
    for (const pool of project.pools.values()) this.count(variablesSetIn(pool), 1);
    this.context = contextOf(new Vocabulary(project, this.setters), new PhraseGraph(project.pools));
    this.waiting = new Set(project.pools.keys());
  }

  get vocabulary(): Vocabulary {
    return this.context.vocabulary;
  }

  update(project: Project): void {
    const before = this.project;
    if (project === before) return;
    this.project = project;
    const changed = project.pools.changedKeys(before.pools);
    const names = new Set(changed.filter(isPhrase).map((address) => `@${nameOf(address)}`));
    const phrases = names.size > 0 ? new PhraseGraph(project.pools) : this.context.phrases;
    for (const address of changed) {
      this.waiting.add(address);
      const now = variablesSetIn(project.pools.get(address));
      for (const name of [
        ...this.count(now, 1),
        ...this.count(variablesSetIn(before.pools.get(address)), -1),
      ])
        names.add(`$${name}`);
    }
    // The loop also reaches the names that it adds: a phrase that uses a changed phrase has changed.
    for (const name of names) {
      for (const address of this.users.get(name) ?? []) {
        this.waiting.add(address);
        if (isPhrase(address) && name.startsWith('@')) names.add(`@${nameOf(address)}`);
      }
    }
    for (const path of project.objects.changedKeys(before.objects)) {
      for (const address of poolsOf(project, path)) this.waiting.add(address);
    }
    for (const name of project.recordings.changedKeys(before.recordings)) {
      const { line = '' } = project.recordings.get(name) ?? before.recordings.get(name) ?? {};
      const place = linePlaces(project).get(line);
      if (place) this.waiting.add(place.address);
    }
    const namesChanged =
      project.emotions !== before.emotions ||
      project.objects.keys() !== before.objects.keys() ||
      project.variables.keys() !== before.variables.keys() ||
      changed.some(
        (address) => isPhrase(address) && project.pools.has(address) !== before.pools.has(address),
      );
    if (namesChanged) this.waiting = new Set([...this.waiting, ...project.pools.keys()]);
    this.context = contextOf(new Vocabulary(project, this.setters), phrases);
  }

  /** Checks waiting pools while `goOn` holds. Tells whether all are done. */
  work(goOn: () => boolean): boolean {
    for (const address of this.waiting) {
      if (!goOn()) return false;
      this.problemsOf(address);
    }
    return true;
  }

  /** Always up to date. */
  problemsOf(address: string): readonly Problem[] {
    if (this.waiting.delete(address)) {
      const pool = this.project.pools.get(address);
      const uses = new Set<string>();
      const problems = pool ? checkPool(address, pool, this.context, uses) : NONE;
      if (problems.length > 0) this.problems.set(address, problems);
      else this.problems.delete(address);
      for (const name of uses) this.users.set(name, (this.users.get(name) ?? new Set<string>()).add(address));
    }
    return this.problems.get(address) ?? NONE;
  }

  /** Gives the names that became, or stopped being, set by some line. */
  private count(names: readonly string[], change: 1 | -1): string[] {
    return names.filter((name) => {
      const count = (this.setters.get(name) ?? 0) + change;
      if (count === 0) this.setters.delete(name);
      else this.setters.set(name, count);
      return count === (change === 1 ? 1 : 0);
    });
  }
}
