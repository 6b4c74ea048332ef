import { trimSpaces } from '../../markup/characters';
import {
  ANY_ITEM,
  GAME,
  itemOfVerb,
  joinAddress,
  parseOwner,
  roomPath,
  splitAddress,
} from '../../playback/address';
import type { Handler } from '../game/link';
import type { Pool, Project } from '../project';
import { fallbackOf, poolsOf } from '../verbs/verbState';
import { WALKING_VERBS } from '../verbs/verbs';
import { fallsThrough } from './fallsThrough';

/**
 * `through` gets the answer of a plain click. `unneeded` was marked by the writer. `idle` expects no line: a
 * walk, or an item used on itself.
 */
export type CellState = 'written' | 'scripted' | 'through' | 'fallback' | 'silent' | 'unneeded' | 'idle';

/** What answers one verb on one object. */
export interface Cell {
  readonly state: CellState;
  /** In its pool, or in its script. */
  readonly lines: number;
  /** The pool that it falls back on. */
  readonly fallback?: string;
}

const SILENT: Cell = { state: 'silent', lines: 0 };
const THROUGH: Cell = { state: 'through', lines: 0 };
const UNNEEDED: Cell = { state: 'unneeded', lines: 0 };
const IDLE: Cell = { state: 'idle', lines: 0 };

export function writtenLines(pool: Pool | undefined): number {
  return pool?.lines.reduce((count, { text }) => count + (trimSpaces(text) === '' ? 0 : 1), 0) ?? 0;
}

/** An adopted handler that plays only its own pool says nothing when that pool is empty. */
function speaksForItself(handler: Handler, owner: string): boolean {
  const own = joinAddress(owner, handler.verb);
  return handler.kind !== 'adopted' || !!handler.via || !!handler.plays?.some((address) => address !== own);
}

/** Reads the cells of one version of a project. It looks each room's fallbacks up once, since grids are large. */
export class CellReader {
  private readonly inherited = new Map<string, Map<string, Cell>>();

  constructor(private readonly project: Project) {}

  cell(address: string): Cell {
    const { owner, verb } = splitAddress(address);
    return this.row(owner)(verb);
  }

  row(owner: string): (verb: string) => Cell {
    const { project } = this;
    const object = project.objects.get(owner);
    const { kind, name, room } = parseOwner(owner) ?? {};
    const own = new Map<string, Cell>();
    for (const verb of object?.needsNothing ?? []) own.set(verb, UNNEEDED);
    for (const handler of object?.origin?.handlers ?? []) {
      if (fallsThrough(project, joinAddress(owner, handler.verb)))
        own.set(handler.verb, own.get(handler.verb) ?? THROUGH);
      else if (speaksForItself(handler, owner))
        own.set(handler.verb, { state: 'scripted', lines: handler.says?.length ?? 0 });
    }
    const itemScript = own.get(ANY_ITEM)?.state === 'scripted' ? own.get(ANY_ITEM) : undefined;
    for (const address of poolsOf(project, owner)) {
      const lines = writtenLines(project.pools.get(address));
      if (lines > 0) own.set(splitAddress(address).verb, { state: 'written', lines });
    }
    const anyItem = own.get(ANY_ITEM);
    const forItems: Cell | undefined =
      anyItem?.state === 'written'
        ? { state: 'fallback', lines: 0, fallback: joinAddress(owner, ANY_ITEM) }
        : (itemScript ?? anyItem);
    const parent = room && kind !== 'room' ? roomPath(room) : GAME;
    return (verb) => {
      const item = itemOfVerb(verb);
      if (kind === 'item' && item === name && !own.has(verb)) return IDLE;
      const cell = own.get(verb) ?? (item === undefined ? undefined : forItems);
      if (!cell && WALKING_VERBS.includes(verb)) return IDLE;
      return cell ?? (owner === GAME ? SILENT : this.inheritedFrom(parent, verb));
    };
  }

  private inheritedFrom(parent: string, verb: string): Cell {
    const cells = this.inherited.get(parent) ?? new Map<string, Cell>();
    this.inherited.set(parent, cells);
    let cell = cells.get(verb);
    if (!cell) {
      const address = joinAddress(parent, verb);
      const written = writtenLines(this.project.pools.get(address)) > 0;
      const fallback = written ? address : fallbackOf(this.project, address);
      cell = fallback ? { state: 'fallback', lines: 0, fallback } : SILENT;
      cells.set(verb, cell);
    }
    return cell;
  }
}

/** Nobody has written for it, and nobody has said that it needs nothing. */
export function isUnwritten({ state }: Cell): boolean {
  return state === 'silent' || state === 'fallback' || state === 'through';
}
