import { deepEqual } from '../deepEqual';

export type MergeChoice = 'ours' | 'theirs' | 'both';

/** What the two sides started from, and what each made of it. */
export interface Versions<Value> {
  readonly base: Value;
  readonly ours: Value;
  readonly theirs: Value;
}

/** Something that the two sides changed in different ways. A side that deleted it has no text. */
export interface Conflict {
  /** The same whenever the same three projects are merged. */
  readonly key: string;
  /** A pool's address, an object's path, or `''` for the project as a whole. */
  readonly place: string;
  /** In a writer's words: `line`, `mode`, `fr translation`. */
  readonly subject: string;
  readonly ours: string | undefined;
  readonly theirs: string | undefined;
  readonly canKeepBoth: boolean;
  /** What the merged project holds. Until someone chooses, it is the side that loses least. */
  readonly chosen: MergeChoice;
}

export type Question = Pick<Conflict, 'key' | 'place' | 'subject'>;

export function mapVersions<From, To>(versions: Versions<From>, map: (value: From) => To): Versions<To> {
  return { base: map(versions.base), ours: map(versions.ours), theirs: map(versions.theirs) };
}

/** The side to take when at most one of them changed anything. */
export function plainSide({ base, ours, theirs }: Versions<unknown>): 'ours' | 'theirs' | undefined {
  if (deepEqual(base, theirs) || deepEqual(ours, theirs)) return 'ours';
  return deepEqual(base, ours) ? 'theirs' : undefined;
}

function inWords(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return JSON.stringify(value);
}

/** Settles each difference, by the writer's choice where there is one, and lists the conflicts. */
export class Decisions {
  readonly conflicts = new Map<string, Conflict>();

  constructor(private readonly choices: ReadonlyMap<string, MergeChoice>) {}

  ask(
    question: Question,
    ours: string | undefined,
    theirs: string | undefined,
    canKeepBoth = false,
  ): MergeChoice {
    const safest = canKeepBoth ? 'both' : ours === undefined ? 'theirs' : 'ours';
    const wanted = this.choices.get(question.key) ?? safest;
    const chosen = wanted === 'both' ? safest : wanted;
    this.conflicts.set(question.key, { ...question, ours, theirs, canKeepBoth, chosen });
    return chosen;
  }

  value<Value>(
    question: Question,
    versions: Versions<Value | undefined>,
    describe: (value: Value) => string = inWords,
  ): Value | undefined {
    const side = plainSide(versions);
    if (side) return versions[side];
    const { ours, theirs } = versions;
    const show = (value: Value | undefined): string | undefined =>
      value === undefined ? undefined : describe(value);
    return this.ask(question, show(ours), show(theirs)) === 'ours' ? ours : theirs;
  }
}
