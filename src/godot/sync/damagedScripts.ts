import { isScriptAddress, splitAddress } from '../../playback/address';
import { compact } from '../../project/edits/pools';
import type { Pool, Project } from '../../project/project';
import type { Table } from '../../project/table';
import { handlerOf } from '../../project/verbs/verbState';
import type { Reading } from '../open/reading';
import type { Site } from '../script/sites';

/*
 * What can be made out of a script with a mistake, or with git's markers, is no guide to what a programmer
 * has changed. Until it is mended, the project's own lines stand in for it.
 */

export interface SoundPools {
  readonly pools: Table<Pool>;
  /** The addresses whose lines are the project's, and say nothing of the game. */
  readonly standIns: ReadonlySet<string>;
}

const isFaulty = (site: Site): boolean => site.kind === 'script' && site.script.faultLine !== undefined;

/** A game's translations are in other files than its scripts, and those can still be read. */
const untranslated = (pool: Pool): Pool => ({
  ...pool,
  lines: pool.lines.map((line) => compact({ ...line, translations: undefined })),
});

/** The pools of a game's scenes and scripts. */
export function soundPools({ project: game, sites, damaged }: Reading, project: Project): SoundPools {
  if (damaged.size === 0) return { pools: game.pools, standIns: new Set() };
  const isSound = (address: string): boolean =>
    !!game.pools.get(address)?.lines.every(({ id }) => !sites.ofLine.get(id)?.some(isFaulty)) &&
    !sites.ofPool.get(address)?.some(isFaulty);
  const ownerOf = (address: string): string => splitAddress(address).owner;
  // Lines that are read-only came from a script that was never read whole. That one is all there is.
  const standIns = [...project.pools].filter(
    ([address, { lines }]) =>
      damaged.has(ownerOf(address)) &&
      !isSound(address) &&
      (isScriptAddress(address) || handlerOf(project, address)?.kind === 'speech') &&
      lines.some((line) => !line.game?.readOnly),
  );
  const owners = new Set(standIns.map(([address]) => ownerOf(address)));
  const unsound = game.pools.keys().filter((address) => owners.has(ownerOf(address)) && !isSound(address));
  return {
    pools: game.pools
      .withAll(unsound.map((address) => [address, undefined]))
      .withAll(standIns.map(([address, pool]) => [address, untranslated(pool)])),
    standIns: new Set(standIns.map(([address]) => address)),
  };
}
