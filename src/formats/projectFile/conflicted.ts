import { InputError } from '../../project/inputError';
import { type Merge, type MergeChoice, mergeProjects } from '../../project/merge';
import { emptyProject, type Pool, type Project } from '../../project/project';
import { Table } from '../../project/table';
import { jsonText } from '../json';
import { readProjectFile } from './read';
import type { OnRepair } from './readPools';

type Side = 'ours' | 'base' | 'theirs';

// No row of a JSON file can begin like this, since JSON's strings hold no line breaks.
const OPENING = /(?:^|\n)<{7}/;

export function isConflicted(source: string | Uint8Array): boolean {
  return OPENING.test(jsonText(source));
}

interface Sides extends Record<Side, string[]> {
  /** Git wrote the common ancestor too, as it does with `merge.conflictStyle` set to `diff3`. */
  hasBase: boolean;
  /** Rows that stand against nothing: the other side deleted them. */
  unopposed: string[];
  /** Which rows of each side stood between the markers. */
  marked: Record<Side, Set<number>>;
}

export function splitSides(text: string): Sides {
  const marked = { ours: new Set<number>(), base: new Set<number>(), theirs: new Set<number>() };
  const sides: Sides = { ours: [], base: [], theirs: [], hasBase: true, unopposed: [], marked };
  let hunk: Partial<Record<Side, string[]>> | undefined;
  let rows: string[] = [];
  text.split('\n').forEach((row, index) => {
    const marker = /^([<|=>])\1{6}/.exec(row)?.[1];
    if (!marker && hunk) rows.push(row);
    else if (!marker) for (const side of [sides.ours, sides.base, sides.theirs]) side.push(row);
    else if (marker === '<' && !hunk) {
      rows = [];
      hunk = { ours: rows };
    } else if (hunk && !hunk.theirs && (marker === '=' || (marker === '|' && !hunk.base))) {
      rows = [];
      hunk[marker === '=' ? 'theirs' : 'base'] = rows;
    } else if (marker === '>' && hunk?.ours && hunk.theirs) {
      for (const side of ['ours', 'base', 'theirs'] as const)
        for (const each of hunk[side] ?? []) marked[side].add(sides[side].push(each) - 1);
      if (hunk.ours.length === 0 || hunk.theirs.length === 0)
        sides.unopposed.push(rows.concat(hunk.ours).join());
      sides.hasBase &&= hunk.base !== undefined;
      hunk = undefined;
    } else throw new InputError(`This file has a git conflict marker out of place, at line ${index + 1}.`);
  });
  if (hunk) throw new InputError('This file is cut off: it stops inside a git conflict.');
  return sides;
}

/**
 * With no ancestor, whatever differs is a conflict and whatever one side alone has is kept. A line that
 * stood against nothing is given an ancestor with other words, which makes its deletion a conflict too.
 */
function guessedBase(projects: readonly Project[], unopposed: readonly string[]): Project {
  const ids = new Set([...unopposed.join().matchAll(/"id": *"([^"\\]*)"/g)].map((match) => match[1]));
  const pools = new Map<string, Pool>();
  for (const project of ids.size > 0 ? projects : []) {
    for (const [address, pool] of project.pools) {
      const lines = pool.lines.filter(({ id }) => ids.has(id)).map(({ id }) => ({ id, text: '\0' }));
      if (lines.length > 0) pools.set(address, { ...pool, lines });
    }
  }
  return { ...emptyProject('\0'), verbs: [], pools: Table.of(pools) };
}

/** The conflict that a line's row, or a translation's, would be asked about under. */
function conflictKeyOf(row: string): string | undefined {
  const [, id, of, locale] = /^\s*\{(?:"id": "([^"]+)"|"of": "([^"]+)", "locale": "([^"]+)")/.exec(row) ?? [];
  return id ? `line\n${id}` : of && `line\n${of}\n${locale}`;
}

/**
 * When one branch moves a row and the other corrects it, git takes the move and marks the correction, so
 * the correcting side has the row twice. This puts the correction in the new place, and gives the keys.
 */
function followMoves(sides: Sides, side: Side): string[] {
  const [rows, marked] = [sides[side], sides.marked[side]];
  const lineRow = (among: readonly string[], key: string): string | undefined =>
    among.find((row) => conflictKeyOf(row) === key.split('\n', 2).join('\n'));
  const corrected = new Map([...marked].map((index) => [conflictKeyOf(rows[index] as string), index]));
  const keys: string[] = [];
  rows.forEach((row, index) => {
    const key = marked.has(index) ? undefined : conflictKeyOf(row);
    const from = key && corrected.get(key);
    if (!key || typeof from !== 'number') return;
    rows[index] = rows[from] as string;
    // The line itself may have landed between the markers, where only the other side has it.
    rows[from] = lineRow(rows, key) ? '' : (lineRow([...sides.ours, ...sides.theirs], key) ?? '');
    corrected.delete(key);
    keys.push(key);
  });
  return keys;
}

/** Says which side of the conflict has a fault. */
export function onSide<Result>(side: 'ours' | 'theirs', read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `This file has git's conflict markers, and ${side === 'ours' ? 'the first' : 'the second'} side cannot be read on its own. ${error.message}`,
    );
  }
}

/** Reads a project file that git left conflict markers in, by merging its two sides by line id. */
export function readConflictedFile(
  source: string | Uint8Array,
  choices?: ReadonlyMap<string, MergeChoice>,
  onRepair?: OnRepair,
): Merge {
  const sides = splitSides(jsonText(source));
  followMoves(sides, 'base');
  // With no ancestor it is still a question, as the mover may have changed it too. Two wordings are both kept.
  const corrections = (['ours', 'theirs'] as const).flatMap((side) =>
    followMoves(sides, side)
      .filter((key) => key.split('\n').length > 2)
      .map((key) => [key, side] as const),
  );
  const repairs = new Set<string>();
  const [ours, theirs] = (['ours', 'theirs'] as const).map((side) =>
    onSide(side, () => readProjectFile(sides[side].join('\n'), (message) => repairs.add(message))),
  ) as [Project, Project];
  for (const message of repairs) onRepair?.(message);
  const base = (sides.hasBase && ancestor(sides.base)) || guessedBase([ours, theirs], sides.unopposed);
  return mergeProjects(
    base,
    ours,
    theirs,
    new Map<string, MergeChoice>([...corrections, ...(choices ?? [])]),
  );
}

/** Git's `zdiff3` style can leave an ancestor that is not a whole file. */
function ancestor(rows: readonly string[]): Project | undefined {
  try {
    return readProjectFile(rows.join('\n'));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
