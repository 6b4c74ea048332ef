import { isByChance } from '../markup/modes';
import type { Assignment, Value } from '../markup/tree';
import { fallbackChain, GAME, isPhrase, itemPathOf, splitAddress } from './address';
import { evaluate } from './evaluate';
import { Expansion, type ExpansionContext } from './expansion';
import type { Library, Utterance } from './library';
import { Memory, type SavedMemory } from './memory';
import { type Exclusion, exclusions, pickLine } from './pickLine';
import type { Line, Pool } from './pool';
import { type PreparedLine, type PreparedPool, preparePool } from './prepare';
import { titleIn } from './title';
import { assigned } from './values';

export interface Change {
  readonly variable: string;
  readonly value: Value;
}

export interface Click {
  /** The pool that answered. */
  readonly pool: string | null;
  readonly lineId: string | null;
  readonly said: readonly Utterance[];
  readonly changes: readonly Change[];
  readonly warnings: readonly string[];
}

/** One pool of the fallback chain, as it stood when it was asked. */
export interface Asked {
  readonly address: string;
  /** Undefined when there is no such pool. */
  readonly lineCount: number | undefined;
  readonly out: readonly { readonly line: Line; readonly why: Exclusion }[];
}

/** Plain JSON. */
export interface SessionState {
  readonly seed: number;
  readonly memories: readonly (readonly [string, SavedMemory])[];
  readonly variables: readonly (readonly [string, Value])[];
  readonly inventory: readonly string[];
}

/** What the person playing sets by hand. */
export type Arrangement =
  | { readonly kind: 'set'; readonly variable: string; readonly value: Value }
  | { readonly kind: 'hold'; readonly item: string; readonly held: boolean };

export interface PlayOptions {
  readonly trace?: Asked[];
  /** What a script gives for the lines' gaps. */
  readonly values?: ReadonlyMap<string, string>;
  /** The click that gives `$object` and `$item`. */
  readonly subject?: string;
  /** Stands at the first address, in place of the library's. */
  readonly pool?: Pool;
}

const NOTHING: readonly never[] = [];

/** One playthrough: its memory, variables and inventory. It never changes the library. */
export class Session implements ExpansionContext {
  /** `''` plays the source text. */
  locale = '';
  /** The room that the player is in. Characters and inventory items fall back on it. */
  room: string | undefined;
  /** Those set during play, over the library's starting values. */
  readonly variables = new Map<string, Value>();
  readonly inventory = new Set<string>();
  values?: ReadonlyMap<string, string>;
  onEffort?: (effort: number) => void;
  private readonly memories = new Map<string, Memory>();
  private clicked = '';
  /** Finding a pool in the library would cost as much as the pick. */
  private recent: { library?: Library; pools: Map<string, PreparedPool> } = { pools: new Map() };

  /** `library` may be replaced between clicks: memory follows the lines by their ids. */
  constructor(
    public library: Library,
    readonly seed: number,
  ) {}

  static restore(library: Library, state: SessionState): Session {
    const session = new Session(library, state.seed);
    for (const [key, saved] of state.memories) session.memories.set(key, new Memory(state.seed, key, saved));
    for (const [name, value] of state.variables) session.variables.set(name, value);
    for (const item of state.inventory) session.inventory.add(item);
    return session;
  }

  save(): SessionState {
    const memories = [...this.memories].map(([key, memory]) => [key, memory.save()] as const);
    return { seed: this.seed, memories, variables: [...this.variables], inventory: [...this.inventory] };
  }

  /** A session that goes on from here without disturbing this one. */
  fork(library = this.library): Session {
    return Object.assign(Session.restore(library, this.save()), { locale: this.locale, room: this.room });
  }

  /** Each pool asked is added to `trace`, when one is given. */
  click(address: string, trace?: Asked[]): Click {
    this.clicked = address;
    const click = this.ask(address, trace);
    return click.pool === null ? this.askOn(click, fallbackChain(address, this.room).slice(1), trace) : click;
  }

  arrange(step: Arrangement): void {
    if (step.kind === 'set') this.variables.set(step.variable, step.value);
    else if (step.held) this.inventory.add(step.item);
    else this.inventory.delete(step.item);
  }

  /** Asks just these pools, in turn, until one answers. */
  play(addresses: readonly string[], { trace, values, subject, pool }: PlayOptions): Click {
    const [first = '', ...rest] = addresses;
    this.clicked = subject ?? first;
    this.values = values;
    const own = pool && preparePool(pool, this.library.cast);
    const click = this.askOn(this.ask(first, trace, own), rest, trace);
    this.values = undefined;
    return click;
  }

  /** The id of the line that the pool gives next. Undefined when it gives none, or chance decides. */
  upcoming(address: string): string | undefined {
    const prepared = this.prepared(address);
    if (!prepared) return undefined;
    this.clicked = address;
    const line = pickLine(prepared, new Memory(this.seed, address, this.memories.get(address)?.save()), this);
    return line && (line.isFirst || !isByChance(prepared.pool.mode)) ? line.id : undefined;
  }

  variable(name: string): Value | undefined {
    if (this.values?.has(name)) return this.values.get(name);
    const path = name === 'object' || name === 'item' ? this.clickedPath(name) : undefined;
    if (path === undefined) return this.variables.get(name) ?? this.library.variables.get(name);
    return titleIn(this.library, path, this.locale);
  }

  has(item: string): boolean {
    return this.inventory.has(item);
  }

  memory(key: string): Memory {
    let memory = this.memories.get(key);
    if (!memory) {
      memory = new Memory(this.seed, key);
      this.memories.set(key, memory);
    }
    return memory;
  }

  private clickedPath(which: 'object' | 'item'): string | undefined {
    const { owner, verb } = splitAddress(this.clicked);
    if (which === 'object') return verb === '' || owner === GAME ? undefined : owner;
    return itemPathOf(verb);
  }

  private prepared(address: string): PreparedPool | undefined {
    const { library } = this;
    if (this.recent.library !== library) this.recent = { library, pools: new Map() };
    let prepared = this.recent.pools.get(address);
    const pool = prepared ? undefined : library.pools.get(address);
    if (pool) {
      prepared = preparePool(pool, isPhrase(address) ? undefined : library.cast);
      this.recent.pools.set(address, prepared);
    }
    return prepared;
  }

  private askOn(first: Click, addresses: readonly string[], trace: Asked[] | undefined): Click {
    let click = first;
    for (const address of addresses) {
      if (click.pool !== null) break;
      const { changes, warnings } = click;
      const next = this.ask(address, trace);
      click = { ...next, changes: [...changes, ...next.changes], warnings: [...warnings, ...next.warnings] };
    }
    return click;
  }

  private ask(address: string, trace: Asked[] | undefined, pool = this.prepared(address)): Click {
    if (trace) {
      const out = pool ? [...exclusions(pool, this.memory(address), this)] : [];
      trace.push({
        address,
        lineCount: pool?.lines.length,
        out: out.map(([{ line }, why]) => ({ line, why })),
      });
    }
    const line = pool && pickLine(pool, this.memory(address), this);
    if (!pool || !line)
      return { pool: null, lineId: null, said: NOTHING, changes: NOTHING, warnings: NOTHING };
    const fixed = pool.fixed.get(line);
    if (fixed) return { pool: address, lineId: line.id, said: fixed, changes: NOTHING, warnings: NOTHING };

    const expansion = new Expansion(this);
    const said = expansion.say(address, pool, line);
    const changes = this.apply(expansion.assignments);
    if (said.length === 0) return { pool: null, lineId: null, said, changes, warnings: expansion.warnings };
    if (alwaysSaysTheSame(line)) pool.fixed.set(line, said);
    return { pool: address, lineId: line.id, said, changes, warnings: expansion.warnings };
  }

  private apply(assignments: readonly Assignment[]): Change[] {
    const changes: Change[] = [];
    for (const { variable, sign, value: expression } of assignments) {
      const value = assigned(this.variable(variable.name), sign, evaluate(expression, this));
      if (value === undefined) continue;
      this.variables.set(variable.name, value);
      changes.push({ variable: variable.name, value });
    }
    return changes;
  }
}

function alwaysSaysTheSame({ line, assignments }: PreparedLine): boolean {
  return assignments.length === 0 && !line.translations && !line.text.includes('{');
}

/** For a playthrough that was given no seed. */
export function freshSeed(): number {
  return 1 + Math.floor(Math.random() * 999_999);
}
