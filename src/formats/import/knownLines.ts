import type { Cast } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import { wordingOf } from '../../project/languages/translations';
import { castOf } from '../../project/library';
import type { Line, Project } from '../../project/project';

/** The words of a response, without cues and tags. */
export const wordsOf = (text: string, cast: Cast): string =>
  parseResponse(text, cast)
    .bubbles.map(({ start, end }) => text.slice(start, end))
    .join('\n');

export interface PlacedLine {
  readonly address: string;
  readonly line: Line;
}

/** Finds a project's lines by what a file may know them by. Each index is made when it is first needed. */
export class KnownLines {
  private ids: Map<string, PlacedLine> | undefined;
  private keys: Map<string, PlacedLine[]> | undefined;
  private wordings: Map<string, PlacedLine[]> | undefined;
  private words: Map<string, PlacedLine[]> | undefined;

  constructor(readonly project: Project) {}

  withId(id: string): PlacedLine | undefined {
    if (!this.ids) {
      this.ids = new Map();
      for (const placed of this.all()) this.ids.set(placed.line.id, placed);
    }
    return this.ids.get(id);
  }

  withKey(key: string): readonly PlacedLine[] {
    this.keys ??= this.grouped(({ key }) => key);
    return this.keys.get(key) ?? [];
  }

  /** Tags make no difference. Failing that, nor does a cue, which a game's own translation files never hold. */
  worded(text: string): readonly PlacedLine[] {
    this.wordings ??= this.grouped(({ text }) => wordingOf(text));
    const worded = this.wordings.get(wordingOf(text));
    if (worded) return worded;
    const cast = castOf(this.project);
    this.words ??= this.grouped(({ text }) => (text.includes(':') ? wordsOf(text, cast) : undefined));
    return this.words.get(text.trim()) ?? [];
  }

  private grouped(keyOf: (line: Line) => string | undefined): Map<string, PlacedLine[]> {
    const groups = new Map<string, PlacedLine[]>();
    for (const placed of this.all()) {
      const key = keyOf(placed.line);
      const group = key ? groups.get(key) : undefined;
      if (group) group.push(placed);
      else if (key) groups.set(key, [placed]);
    }
    return groups;
  }

  private *all(): Generator<PlacedLine> {
    for (const [address, { lines }] of this.project.pools) for (const line of lines) yield { address, line };
  }
}
