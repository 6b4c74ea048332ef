import { withCue } from '../../markup/writeCue';
import { castOf } from '../../project/library';
import type { Line, Pool, Project } from '../../project/project';
import { fingerprint, seenLines } from '../../project/seen';
import type { Section } from '../resource/sections';
import type { ScriptSite, Site, Sites, Spot } from '../script/sites';
import type { Syntax } from '../script/syntax';
import type { GameLine } from './gameLine';
import { matchIds, type Unnamed } from './ids/matchIds';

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

/** The pools that stand in the place of lines which the scripts still say themselves. */
function standIns({ known, isNamed }: Knowledge): Map<string, Pool> {
  return new Map(
    [...(known?.pools ?? [])].filter(([address, { replaces }]) => replaces && !isNamed(address)),
  );
}

/**
 * What the game has of a pool that stands in for its lines: one response, or an array's lines.
 * They get the ids that the pool's responses had, which differ from those of the lines if it joins several.
 */
function asStandIn(known: Project, address: string, pool: Pool, lines: readonly Line[]): Pool {
  const { mode, speaker, replaces } = pool;
  const marks = seenLines(known, address);
  const seen =
    marks.length > 0 ? marks : pool.lines.map(({ id, text }) => ({ id, fingerprint: fingerprint(text) }));
  // A pool that has a speaker need not name them on each line, as the script's own lines do.
  const inPool = (text: string): string =>
    speaker && !seen.some((each) => each.fingerprint === fingerprint(text)) && text.startsWith(`${speaker}: `)
      ? withCue(text, { speaker: '' }, castOf(known))
      : text;
  const isChoice = lines.every(({ game }) => game?.role === 'words');
  const joined = { id: lines[0]?.id ?? '', text: lines.map(({ text }) => text).join('\n') };
  const responses = (isChoice || lines.length === 1 ? lines : [joined]).map((line, index) => ({
    ...line,
    text: isChoice ? inPool(line.text) : line.text,
    id: [...seen, ...pool.lines].some(({ id }) => id === line.id) ? line.id : (seen[index]?.id ?? line.id),
  }));
  return { mode, ...(speaker && { speaker }), replaces, lines: responses };
}

/** Gives the game's lines their ids and their pools, and notes where each stands. */
export function placeLines(
  lines: readonly GameLine[],
  handlerPools: readonly HandlerPool[],
  knowledge: Knowledge,
): { pools: Map<string, Pool>; sites: Sites } {
  const pools = new Map(handlerPools.map(({ address, pool }) => [address, pool]));
  const replacing = standIns(knowledge);
  const unnamed: Unnamed[] = [
    ...lines.map(({ address, line }) => ({ address, text: line.text })),
    ...[...pools].flatMap(([address, pool]) => pool.lines.map(({ id, text }) => ({ address, text, id }))),
  ];
  const ids = matchIds(unnamed, knowledge.known, replacing, knowledge.isNamed);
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
  for (const [address, held] of gathered) {
    const standIn = replacing.get(address);
    const { known } = knowledge;
    pools.set(
      address,
      standIn && known ? asStandIn(known, address, standIn, held) : { mode: 'next', lines: held },
    );
  }
  return { pools, sites: { atNode, ofLine, ofPool, ofOption } };
}
