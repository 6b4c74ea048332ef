import { lowerCase } from './characters';

export const PLAYER = 'Player';
export const SYSTEM = 'System';

/** The names that can stand before a colon as a speaker. */
export class Cast {
  /** The characters, then `Player` and `System`. */
  readonly speakers: readonly string[];
  private readonly byLowerCase = new Map<string, string>();
  private readonly exact: ReadonlySet<string>;

  constructor(readonly names: readonly string[]) {
    this.exact = new Set(names);
    for (const name of [...names, PLAYER, SYSTEM]) {
      if (!this.byLowerCase.has(lowerCase(name))) this.byLowerCase.set(lowerCase(name), name);
    }
    this.speakers = [...this.byLowerCase.values()];
  }

  /** The speaker's own spelling, for a name in any letter case. */
  find(name: string): string | undefined {
    return this.exact.has(name) ? name : this.byLowerCase.get(lowerCase(name));
  }
}

export const NO_CAST = new Cast([]);
