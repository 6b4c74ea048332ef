import type { Mode } from '../../markup/modes';
import type { CueValues } from '../../markup/writeCue';
import type { GameObject, Line, Project, Translation, Value } from '../../project/project';

export interface IncomingLine extends Omit<Line, 'id'> {
  readonly id?: string;
  /** The file has no place for a cue, so the line that this one rewords keeps its own. */
  readonly onlyWords?: boolean;
  /** The parts of a cue that its sheet has no column for. */
  readonly lacks?: readonly (keyof CueValues)[];
  /** The id is known to be that of one of the project's lines. */
  readonly isMatched?: boolean;
}

/** A setting that is absent is one that the file says nothing about. */
export interface IncomingPool {
  mode?: Mode;
  /** `''` is `Player`. */
  speaker?: string;
  walk?: boolean;
  face?: boolean;
  replaces?: readonly string[];
  readonly lines: IncomingLine[];
}

/** The source of a translation that is marked for review by a file that does not say what it was made from. */
export const UNKNOWN_SOURCE = '(not known)';

/** One entry of a translator's file. */
export interface IncomingTranslation extends Translation {
  /** A line's id, or an object's path for its title. */
  readonly id: string;
  /** What the file gave the translator to translate. With `source`, it is `''` when the file does not say. */
  readonly wording: string;
  /** The file can mark entries for review, so one that is unmarked has been reviewed. */
  readonly confirms: boolean;
}

/** What a file brings, before it meets a project. */
export interface Incoming {
  readonly pools: Map<string, IncomingPool>;
  readonly objects: Map<string, GameObject>;
  readonly variables: Map<string, Value>;
  readonly translations: IncomingTranslation[];
  /** What the reader assumed or passed over, in a writer's words. */
  readonly notes: string[];
  player?: string;
  /** The language of its lines, where it says. */
  language?: string;
  /** The file has no place for `#note`, so a line without one has not lost it. */
  lacksNotes?: boolean;
  /** It is a translator's file, which has no lines of its own. */
  onlyTranslates?: boolean;
  /** The project that it is all taken from. */
  whole?: Project;
}

export function nothingIncoming(notes: string[] = []): Incoming {
  return { pools: new Map(), objects: new Map(), variables: new Map(), translations: [], notes };
}

/** With `hasIds` false, the ids were made up on reading, so lines are matched by their text. */
export function incomingOf(whole: Project, hasIds = true): Incoming {
  const pools = new Map<string, IncomingPool>();
  for (const [address, { mode, speaker = '', walk = false, face = false, replaces, lines }] of whole.pools) {
    pools.set(address, {
      mode,
      speaker,
      walk,
      face,
      replaces,
      lines: lines.map((line) => (hasIds ? line : { text: line.text })),
    });
  }
  const tables = { objects: new Map(whole.objects), variables: new Map(whole.variables) };
  return { ...nothingIncoming(), ...tables, pools, player: whole.player, language: whole.language, whole };
}
