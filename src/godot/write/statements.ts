import { splitAddress } from '../../playback/address';
import { codeOf } from '../open/handlers';
import type { Game } from '../open/loadGame';
import type { ScriptSite } from '../script/sites';
import { isSpoken, type SpokenSite } from './speechCode';

/**
 * Sites with the statements that say them, for texts that stand elsewhere: in an array that is picked
 * from, or in a constant of a script that is extended. Undefined when one has no such statement.
 */
export function withStatements(
  sites: readonly ScriptSite[],
  address: string,
  game: Game,
): readonly SpokenSite[] | undefined {
  if (sites.every(isSpoken)) return sites;
  const thing = game.things.find(({ path }) => path === splitAddress(address).owner);
  const codes = thing ? codeOf(thing, game) : [];
  const own = codes.filter(({ verb }) => verb === splitAddress(address).verb);
  const spoken = (own.length > 0 ? own : codes).flatMap((code) => code.spoken);
  const found = sites.map((site): ScriptSite => {
    const slot = spoken.find(({ placed }) => placed.node === site.text)?.speech.slot;
    if (isSpoken(site) || !slot) return site;
    const { script, node, queue, moves } = slot;
    return { ...site, script, speech: { node, queue, moves, by: 'helper', run: node.start } };
  });
  return found.every(isSpoken) ? found : undefined;
}
