import { isScriptAddress } from '../../playback/address';
import { changePool, compact } from '../edits/pools';
import { linesWithDerivedIds } from '../lines/lineIds';
import type { Edit, Line, Pool, Project } from '../project';

/*
 * When a writer and the game have both changed a line, the game's wording keeps the id. The writer's
 * stands after it as a line of its own, its rival, until one of the two is chosen.
 */

/** The writer's version of a line, as a rival to the game's. */
export function rivalOf(line: Line, isInScript: boolean): Line {
  const wording = JSON.stringify([line.text, line.translations]);
  const { id } = linesWithDerivedIds(`rival of ${line.id}`, [wording])[0] as Line;
  return { ...line, id, rival: line.id, ...(isInScript && { game: { ...line.game, beside: line.id } }) };
}

/** The line that a rival stands against, while both are there. */
export const opponentOf = ({ lines }: Pool, { rival }: Line): Line | undefined =>
  rival === undefined ? undefined : lines.find(({ id }) => id === rival);

/** Keeps the rival's wording under the line's id, or the game's, or both as two lines. */
export function chooseWording(address: string, rivalId: string, kept: 'ours' | 'theirs' | 'both'): Edit {
  return (project) => {
    const pool = project.pools.get(address);
    const rival = pool?.lines.find(({ id }) => id === rivalId);
    if (!pool || !rival) return project;
    const lines = pool.lines.flatMap((line) => {
      if (line === rival) return kept === 'both' ? [compact({ ...line, rival: undefined })] : [];
      const isReplaced = kept === 'ours' && line.id === rival.rival;
      return [isReplaced ? compact({ ...line, text: rival.text, translations: rival.translations }) : line];
    });
    return changePool(address, { lines })(project);
  };
}

function changeRivals(
  project: Project,
  change: (line: Line, pool: Pool, address: string) => Line[],
): Project {
  const changed = [...project.pools]
    .filter(([, { lines }]) => lines.some(({ rival }) => rival !== undefined))
    .map(([address, pool]): [string, Pool] => {
      const lines = pool.lines.flatMap((line) =>
        line.rival === undefined ? [line] : change(line, pool, address),
      );
      return [address, { ...pool, lines }];
    });
  return changed.length > 0 ? { ...project, pools: project.pools.withAll(changed) } : project;
}

/** Deleting the game's wording chooses its rival. In a script, that takes over the line's id and so its string. */
export function settleRivals(project: Project): Project {
  const taken = new Set<string>();
  return changeRivals(project, (line, pool, address) => {
    if (opponentOf(pool, line)) return [line];
    const { rival: id = '', ...rest } = line;
    if (!isScriptAddress(address) || taken.has(id)) return [rest];
    taken.add(id);
    const game = compact({ ...line.game, beside: undefined });
    return [compact({ ...rest, id, game: Object.keys(game).length > 0 ? game : undefined })];
  });
}

/**
 * Until one is chosen, the game has its own wording alone, as the stage plays it. Two wordings that both
 * came from the game, out of a git merge, stay in its pool: nothing else may hold the second.
 */
export function withoutWaitingRivals(project: Project): Project {
  return changeRivals(project, (line, pool, address) => {
    const isFromGame = project.seen
      .get(address)
      ?.some(({ mark, print }) => mark === line.id && print !== undefined);
    return isFromGame && !isScriptAddress(address) && opponentOf(pool, line)?.text !== line.text
      ? [line]
      : [];
  });
}

/** Puts back what `withoutWaitingRivals` took out of `whole`. */
export function withWaitingRivals(project: Project, whole: Project): Project {
  const without = withoutWaitingRivals(whole).pools;
  const waiting = whole.pools.changedKeys(without).flatMap((address) => {
    const kept = new Set(without.get(address)?.lines.map(({ id }) => id));
    return (
      whole.pools.get(address)?.lines.flatMap((line) => (kept.has(line.id) ? [] : [{ address, line }])) ?? []
    );
  });
  let { pools } = project;
  for (const { address, line } of waiting.toReversed()) {
    const home = pools.keys().find((each) => opponentOf(pools.get(each) as Pool, line)) ?? address;
    const pool = pools.get(home) ?? { mode: 'next', lines: [] };
    // A teammate may have written the same rival into the game.
    const lines = pool.lines.filter(({ id }) => id !== line.id);
    const after = lines.findIndex(({ id }) => id === line.rival) + 1 || lines.length;
    pools = pools.with(home, { ...pool, lines: lines.toSpliced(after, 0, line) });
  }
  return pools === project.pools ? project : { ...project, pools };
}
