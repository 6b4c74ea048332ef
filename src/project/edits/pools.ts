import type { Mode } from '../../markup/modes';
import { isPhrase } from '../../playback/address';
import { InputError } from '../inputError';
import { addressLabel } from '../labels';
import { newLineId } from '../lines/lineIds';
import type { Edit, Line, Pool, Project } from '../project';
import { lineCount } from '../verbs/verbState';

export const DEFAULT_MODE: Mode = 'random';
export const EMPTY_POOL: Pool = { mode: DEFAULT_MODE, lines: [] };

/** Without the fields that are undefined, so that equal things compare and save alike. */
export function compact<Fields extends object>(fields: Fields): Fields {
  const kept = {} as Fields;
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept;
}

/** Makes the pool if need be. One left with no lines and no choices made goes away, unless it is a phrase. */
export function changePool(address: string, change: Partial<Pool>): Edit {
  return (project) => {
    const old = project.pools.get(address) ?? EMPTY_POOL;
    if (Object.entries(change).every(([field, value]) => old[field as keyof Pool] === value)) return project;
    const pool = compact({ ...old, ...change });
    const isBlank =
      pool.lines.length === 0 && pool.mode === DEFAULT_MODE && !pool.speaker && !pool.walk && !pool.face;
    return withPools(project, [[address, isBlank && !isPhrase(address) ? undefined : pool]]);
  };
}

export function withPools(project: Project, changes: Iterable<readonly [string, Pool | undefined]>): Project {
  const pools = project.pools.withAll(changes);
  return pools === project.pools ? project : { ...project, pools };
}

export function deletePool(address: string): Edit {
  return (project) => withPools(project, [[address, undefined]]);
}

export function copyOfPool(pool: Pool): Pool {
  return { ...pool, lines: pool.lines.map((line): Line => ({ ...line, id: newLineId() })) };
}

/** Gives a pool to another verb or owner, which must have no lines yet. */
export function transferPool(from: string, to: string, how: 'move' | 'copy'): Edit {
  return (project) => {
    const pool = project.pools.get(from);
    if (!pool) return project;
    if (lineCount(project, to) > 0) throw new InputError(`“${addressLabel(project, to)}” already has lines.`);
    return withPools(
      project,
      how === 'copy'
        ? [[to, copyOfPool(pool)]]
        : [
            [from, undefined],
            [to, pool],
          ],
    );
  };
}
