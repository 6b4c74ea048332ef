import type { Cast } from '../../markup/cast';
import type { ReferenceKind } from '../../markup/walk';
import { itemPath, phraseAddress } from '../../playback/address';
import { castOf, itemNames, phraseNames } from '../library';
import type { Project } from '../project';
import { nearestName } from '../search/nearestName';
import { BUILT_IN_VARIABLES, variablesSetIn } from './variables';

/** Keeps a project with thousands of unknown names, and thousands of known ones, quick to check. */
const MAX_CANDIDATES = 1000;

type Names = ReadonlySet<string> | ReadonlyMap<string, unknown>;

/** The names that a project's lines can use. */
export class Vocabulary {
  readonly cast: Cast;
  private readonly lists = new Map<ReferenceKind, readonly string[]>();
  private readonly guesses = new Map<string, string | undefined>();
  private emotions: ReadonlySet<string> | undefined;

  /** A variable needs no entry in the project's list when some line sets it. Without `setters`, the lines are asked. */
  constructor(
    readonly project: Project,
    private setters?: Names,
  ) {
    this.cast = castOf(project);
  }

  private get setByLines(): Names {
    this.setters ??= new Set(this.project.pools.values().flatMap(variablesSetIn));
    return this.setters;
  }

  has(kind: ReferenceKind, name: string): boolean {
    const { project } = this;
    if (kind === 'speaker') return this.cast.find(name) !== undefined;
    if (kind === 'item') return project.objects.has(itemPath(name));
    if (kind === 'phrase') return project.pools.has(phraseAddress(name));
    if (kind === 'variable')
      return project.variables.has(name) || BUILT_IN_VARIABLES.includes(name) || this.setByLines.has(name);
    this.emotions ??= new Set(project.emotions);
    return this.emotions.has(name);
  }

  names(kind: ReferenceKind): readonly string[] {
    const names = this.lists.get(kind) ?? this.list(kind);
    this.lists.set(kind, names);
    return names;
  }

  /** The name that `typed` is most likely a slip for. */
  nearest(kind: ReferenceKind, typed: string): string | undefined {
    const key = `${kind}/${typed}`;
    if (!this.guesses.has(key))
      this.guesses.set(key, nearestName(typed, this.names(kind).slice(0, MAX_CANDIDATES)));
    return this.guesses.get(key);
  }

  private list(kind: ReferenceKind): readonly string[] {
    if (kind === 'speaker') return this.cast.speakers;
    if (kind === 'emotion') return this.project.emotions;
    if (kind === 'item') return itemNames(this.project);
    if (kind === 'phrase') return phraseNames(this.project);
    return [...new Set([...this.project.variables.keys(), ...this.setByLines.keys()]), ...BUILT_IN_VARIABLES];
  }
}
