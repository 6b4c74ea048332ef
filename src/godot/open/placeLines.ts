import type { Line, Pool, Project } from '../../project/project';
import type { Section } from '../resource/sections';
import type { ScriptSite, Site, Sites, Spot } from '../script/sites';
import type { Syntax } from '../script/syntax';
import type { GameLine } from './gameLine';
import { matchIds, type Unnamed } from './ids/matchIds';
import { StandIns } from './standIns';

/** The pool of a handler that only speaks. */
export interface HandlerPool {
  readonly address: string;
  readonly pool: Pool;
  readonly sites: readonly ScriptSite[];
}

interface Knowledge {
  readonly known?: Project;
  /** Whether a script names this text, as a call to a pool names its address. */
  isNamed(text: string): boolean;
}

/** Gives the game's lines their ids and their pools, and notes where each stands. */
export function placeLines(
  lines: readonly GameLine[],
  handlerPools: readonly HandlerPool[],
  knowledge: Knowledge,
): { pools: Map<string, Pool>; sites: Sites } {
  const pools = new Map(handlerPools.map(({ address, pool }) => [address, pool]));
  const { known, isNamed } = knowledge;
  const standIns = known && new StandIns(known, isNamed);
  const replacing = standIns?.pools ?? new Map<string, Pool>();
  const unnamed: Unnamed[] = [
    ...lines.map(({ address, line }) => ({ address, text: standIns?.textAsSeen(line) ?? line.text })),
    ...[...pools].flatMap(([address, pool]) => pool.lines.map(({ id, text }) => ({ address, text, id }))),
  ];
  const ids = matchIds(unnamed, known, replacing, isNamed);
  let next = lines.length;
  for (const [address, pool] of pools)
    pools.set(address, {
      ...pool,
      lines: pool.lines.map((line) => ({ ...line, id: ids[next++] as string })),
    });

  const atNode = new Map<Syntax, Spot>();
  const mark = (spot: Spot): void => {
    const { text, speech, pieces } = spot.site;
    for (const node of [text, speech?.node, ...pieces.map((piece) => 'literal' in piece && piece.literal)])
      if (node && !atNode.has(node)) atNode.set(node, spot);
  };
  const ofPool = new Map<string, readonly ScriptSite[]>();
  for (const { address, sites } of handlerPools) {
    ofPool.set(address, sites);
    for (const site of sites) mark({ address, site });
  }

  const standInOf = new Map(
    [...replacing].flatMap(([address, { replaces = [] }]) => replaces.map((id) => [id, address] as const)),
  );
  const ofLine = new Map<string, readonly Site[]>();
  const ofOption = new Map<Section, string>();
  const gathered = new Map<string, Line[]>();
  lines.forEach(({ address: home, line, sites, asked, options }, index) => {
    const id = ids[index] as string;
    const address = standInOf.get(id) ?? home;
    if (!gathered.has(address)) gathered.set(address, []);
    gathered.get(address)?.push({ id, ...line });
    ofLine.set(id, sites);
    if (address !== home) ofPool.set(address, [...(ofPool.get(address) ?? []), ...asked.slice(0, 1)]);
    for (const site of asked) mark({ address, id, site });
    for (const section of options) ofOption.set(section, id);
  });
  for (const [address, held] of gathered)
    pools.set(address, standIns?.inGame(address, held) ?? { mode: 'next', lines: held });
  return { pools, sites: { atNode, ofLine, ofPool, ofOption } };
}
