import type { GitVersions } from '../../formats/folder';
import { isJsonObject, type JsonObject, parseJson } from '../../formats/json';
import { LINES_PATH, projectFromLinesJson, readLinesJson } from '../../formats/linesJson';
import { isConflicted, onSide, splitSides } from '../../formats/projectFile/conflicted';
import { fingerprint } from '../../project/game/seen';
import { InputError } from '../../project/inputError';
import type { Conflict } from '../../project/merge';
import type { Project } from '../../project/project';
import { naming } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import { alignIds } from './alignLists';
import { type Cell, type Cells, cellsOf, printOf, translationKey } from './cells';
import { firstPrints, isFirstWording } from './firstWording';
import type { History } from './history';
import { mergeWords } from './mergeWords';

/** What `lines.json` holds. */
export interface Written {
  readonly project: Project;
  /** Present when the file had git's conflict markers: what both branches had changed. */
  readonly clashes?: readonly Conflict[];
}

/** What a project knows, to tell by it which text has which id, and which of two texts is the older. */
export interface Witness {
  readonly cells: Cells;
  readonly history: History;
}

const textsIn = (value: unknown): string[] | undefined =>
  Array.isArray(value) && value.every((each) => typeof each === 'string') ? value : undefined;

const fieldsOf = (value: unknown): JsonObject => (isJsonObject(value) ? value : {});

function hasHeard({ cells, history }: Witness, key: string, print: string): boolean {
  const mark = history.marks.get(key);
  return (
    print === cells.get(key)?.print ||
    print === mark?.print ||
    print === mark?.was ||
    history.hasHad(key, print) ||
    !!history.own.get(key)?.earlier?.includes(print)
  );
}

/** One side's pool, with an id for each line and an entry for each line in every other list. */
function alignedPool(
  address: string,
  pool: JsonObject,
  others: readonly JsonObject[],
  witness: Witness,
): JsonObject {
  const [lines, own] = [textsIn(pool.lines), textsIn(pool.ids)];
  const isUneven = lines?.length !== own?.length;
  const rival = others.find((each) => String(each.ids) !== String(own)) ?? (isUneven ? others[0] : undefined);
  if (!lines || !own || !rival) return pool;
  const other = textsIn(rival.ids) ?? [];
  const align = (
    texts: string[],
    shared: unknown,
    isKnown: (id: string, text: string, print: string) => boolean,
  ): (string | undefined)[] => {
    const prints = texts.map(fingerprint);
    return alignIds(texts, {
      own,
      other,
      shared: new Set(textsIn(shared)),
      isKnown: (id, row) => isKnown(id, texts[row] as string, prints[row] as string),
    });
  };
  const ids = align(
    lines,
    rival.lines,
    (id, text, print) =>
      hasHeard(witness, id, print) || isFirstWording(address, { mode: 'next', lines: [] }, { id, text }),
  );
  const translations = Object.entries(fieldsOf(pool.translations)).map(([locale, list]) => {
    const texts = textsIn(list);
    if (!texts || texts.length === lines.length) return [locale, list];
    const owners = align(texts, fieldsOf(rival.translations)[locale], (id, _, print) =>
      hasHeard(witness, translationKey(id, locale), print),
    );
    // A translation with no line stays in a list of the wrong length, which is refused.
    if (texts.some((text, row) => text !== '' && owners[row] === undefined)) return [locale, list];
    return [locale, ids.map((id) => (id && texts[owners.indexOf(id)]) || '')];
  });
  const byId = (field: string, absent: unknown): unknown[] | undefined =>
    [pool, rival].some((each) => each[field])
      ? ids.map(
          (id = '') =>
            (pool[field] as unknown[])?.[own.indexOf(id)] ??
            (rival[field] as unknown[])?.[other.indexOf(id)] ??
            absent,
        )
      : undefined;
  return {
    ...pool,
    ids: ids.map((id) => id ?? ''),
    keys: byId('keys', ''),
    game: byId('game', {}),
    translations: Object.fromEntries(translations),
  };
}

function alignedFile(file: unknown, others: readonly unknown[], witness: Witness): Project {
  const sections = ['pools', 'scripts']
    .filter((name) => isJsonObject(fieldsOf(file)[name]))
    .map((name) => {
      const pools = Object.entries(fieldsOf(fieldsOf(file)[name])).map(([address, pool]) => {
        const rivals = others.map((other) => fieldsOf(fieldsOf(other)[name])[address]).filter(isJsonObject);
        return [address, isJsonObject(pool) ? alignedPool(address, pool, rivals, witness) : pool];
      });
      return [name, Object.fromEntries(pools)];
    });
  return projectFromLinesJson({ ...fieldsOf(file), ...Object.fromEntries(sections) });
}

/**
 * What two branches started from, when git does not say. A wording counts only if it is known to be the
 * older of the two. Otherwise both are kept, as is a line that only one branch has.
 */
function guessedCell(
  key: string,
  sides: readonly (Cell | undefined)[],
  { history, cells }: Witness,
  first: string | undefined,
): Cell | undefined {
  const mark = history.marks.get(key);
  const replaced = [mark?.was, ...(mark?.held ?? []), ...(history.own.get(key)?.earlier ?? [])];
  const isOld = (print: string): boolean =>
    (print === mark?.print && mark.was === undefined) ||
    (print !== printOf(cells.get(key)) && (print === mark?.print || replaced.includes(print)));
  const older = sides.filter((cell) => cell && isOld(cell.print));
  if (older.length === 1) return older[0];
  return sides.every(Boolean) ? sides.find((cell) => cell?.print === first) : undefined;
}

interface Branches {
  readonly ours: Project;
  readonly theirs: Project;
  /** Undefined when it has to be guessed. */
  readonly base: Project | undefined;
}

function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Git's own versions are exact, but they lack whatever has been typed into the file since it stopped. */
function branchesInGit(text: string, { base, ours, theirs }: GitVersions): Branches | undefined {
  const rowsOf = (each = ''): string[] => each.split('\n').map((row) => row.trim().replace(/,$/, ''));
  const known = new Set([base, ours, theirs].flatMap(rowsOf));
  if (rowsOf(text).some((row) => !known.has(row) && !/^([<|=>])\1{6}/.test(row))) return undefined;
  return unlessFaulty(() => ({
    ours: readLinesJson(ours),
    theirs: readLinesJson(theirs),
    base: base === undefined ? undefined : readLinesJson(base),
  }));
}

function branchesInMarkers(text: string, witness: Witness): Branches {
  const sides = splitSides(text);
  const files = (['ours', 'theirs'] as const).map((side) =>
    onSide(side, () => parseJson(sides[side].join('\n'))),
  );
  const [ours, theirs] = (['ours', 'theirs'] as const).map((side, index) =>
    onSide(side, () => alignedFile(files[index], [files[1 - index]], witness)),
  ) as [Project, Project];
  const readBase = (): Project => alignedFile(parseJson(sides.base.join('\n')), files, witness);
  return { ours, theirs, base: sides.hasBase ? unlessFaulty(readBase) : undefined };
}

function mergeBranches({ ours, theirs, base }: Branches, witness: Witness): Written {
  const ancestor = base && cellsOf(base);
  const [cells, firstPrint] = [[cellsOf(ours), cellsOf(theirs)], firstPrints([ours.pools, theirs.pools])];
  const cell = (key: string): Cell | undefined => {
    const [one, other] = cells.map((each) => each.get(key));
    if (one && one.print === other?.print) return one;
    return ancestor ? ancestor.get(key) : guessedCell(key, [one, other], witness, firstPrint(key));
  };
  const { conflicts, ...words } = mergeWords(theirs, ours, {
    cell,
    order: (address) => base?.pools.get(address)?.lines.map(({ id }) => id) ?? witness.history.order(address),
  });
  return { project: { ...ours, ...words }, clashes: conflicts };
}

/** Undefined when the game has no `lines.json`. Git's conflict markers in it are merged by id. */
export async function writtenLines(files: GameFiles, witness: () => Witness): Promise<Written | undefined> {
  const text = await files.optionalText(LINES_PATH);
  if (text === undefined) return undefined;
  if (!isConflicted(text)) return naming(LINES_PATH, () => ({ project: readLinesJson(text) }));
  const [versions, known] = [await files.folder.versionsInGit?.(LINES_PATH), witness()];
  return naming(LINES_PATH, () =>
    mergeBranches((versions && branchesInGit(text, versions)) ?? branchesInMarkers(text, known), known),
  );
}
