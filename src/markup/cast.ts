import { lowerCase } from './characters';

export const PLAYER = 'Player';
export const SYSTEM = 'System';

/** The names that can stand before a colon as a speaker. */
export class Cast {
  private readonly byLowerCase = new Map<string, string>();
  private readonly exact: ReadonlySet<string>;

  constructor(readonly names: readonly string[]) {
    this.exact = new Set(names);
    for (const name of [...names, PLAYER, SYSTEM]) {
      if (!this.byLowerCase.has(lowerCase(name))) this.byLowerCase.set(lowerCase(name), name);
    }
  }

  /** The speaker's own spelling, for a name in any letter case. */
  find(name: string): string | undefined {
    return this.exact.has(name) ? name : this.byLowerCase.get(lowerCase(name));
  }

  get speakers(): string[] {
    return [...this.byLowerCase.values()];
  }
}

export const NO_CAST = new Cast([]);
