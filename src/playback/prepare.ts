import { type Cast, PLAYER } from '../markup/cast';
import { trimSpaces } from '../markup/characters';
import { withoutNote } from '../markup/notes';
import { parseResponse } from '../markup/parseResponse';
import type { Assignment, Expression, Response } from '../markup/tree';
import type { Candidate } from './choose';
import type { Utterance } from './library';
import { isWaitingRival, type Line, type Pool } from './pool';

/** A line with its tags read. */
export interface PreparedLine extends Candidate {
  readonly line: Line;
  readonly response: Response;
  readonly conditions: readonly Expression[];
  readonly assignments: readonly Assignment[];
  readonly isElse: boolean;
  readonly isOnce: boolean;
  readonly isFirst: boolean;
}

export interface PreparedPool {
  readonly pool: Pool;
  readonly cast: Cast | undefined;
  readonly speaker: string;
  /** Without those that are blank, or only a note: a game gets neither. */
  readonly lines: readonly PreparedLine[];
  /** Those that can be out by their own tags, or by the mode. */
  readonly limited: readonly PreparedLine[];
  /** No tag limits when a line can be picked. */
  readonly unconditional: boolean;
  /** What the lines that have no forms say, kept from their first play. */
  readonly fixed: Map<PreparedLine, readonly Utterance[]>;
}

const preparedLines = new WeakMap<Line, { cast: Cast | undefined; prepared: PreparedLine }>();
const preparedPools = new WeakMap<Pool, PreparedPool>();

/** With no cast, the line is a phrase's. */
export function readLine(line: Line, cast: Cast | undefined): PreparedLine {
  const response = parseResponse(line.text, cast);
  const conditions: Expression[] = [];
  const assignments: Assignment[] = [];
  let weight = 1;
  for (const tag of response.tags) {
    if (tag.kind === 'weight') weight = tag.weight;
    else if (tag.kind === 'if') conditions.push(tag.condition);
    else if (tag.kind === 'set') assignments.push(tag.assignment);
  }
  const has = (kind: string): boolean => response.tags.some((tag) => tag.kind === kind);
  return {
    id: line.id,
    body: response.body,
    weight,
    line,
    response,
    conditions,
    assignments,
    isElse: has('else'),
    isOnce: has('once'),
    isFirst: has('first'),
  };
}

/** Like `readLine`, and kept for as long as the line lives. */
export function prepareLine(line: Line, cast: Cast | undefined): PreparedLine {
  const known = preparedLines.get(line);
  if (known && known.cast === cast) return known.prepared;
  const prepared = readLine(line, cast);
  preparedLines.set(line, { cast, prepared });
  return prepared;
}

const isLimited = (line: PreparedLine): boolean => line.conditions.length > 0 || line.isOnce || line.isFirst;

/** Parses a pool once. After an edit, only the lines that changed are parsed again. */
export function preparePool(pool: Pool, cast: Cast | undefined): PreparedPool {
  const known = preparedPools.get(pool);
  if (known && known.cast === cast) return known;
  const lines = pool.lines
    .filter((line) => trimSpaces(withoutNote(line.text)) !== '' && !isWaitingRival(pool, line))
    .map((line) => prepareLine(line, cast));
  const named = pool.speaker || PLAYER;
  const prepared = {
    pool,
    cast,
    speaker: cast?.find(named) ?? named,
    lines,
    limited: pool.mode === 'once' ? lines : lines.filter((line) => isLimited(line) || line.weight === 0),
    unconditional: !lines.some(isLimited),
    fixed: new Map(),
  };
  preparedPools.set(pool, prepared);
  return prepared;
}
