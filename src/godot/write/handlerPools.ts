import { PLAYER } from '../../markup/cast';
import { ANY_ITEM, splitAddress } from '../../playback/address';
import { deepEqual } from '../../project/deepEqual';
import type { Unheard } from '../../project/game/audibility';
import { sameBubble } from '../../project/lines/plainBubbles';
import type { Pool } from '../../project/project';

import type { ScriptSite } from '../script/sites';
import { callOf, type Syntax } from '../script/syntax';
import type { Draft } from './draft';
import { bubblesOfPool, editRuns, saidByCalls, saidInPlace } from './poolSpeech';
import { isApart, type SpokenSite } from './speechCode';
import { withStatements } from './statements';
import { rewordEach } from './storedText';

const SILENCE: Pool = { mode: 'next', lines: [] };

/** The pools for which one function speaks: several, when objects share a script. */
interface Sharers {
  readonly sites: readonly SpokenSite[];
  readonly addresses: string[];
}

function sharersOf({ reading, project }: Draft): Sharers[] {
  const byNode = new Map<Syntax, Sharers>();
  for (const [address, read] of reading.sites.ofPool) {
    const isHandler = !(project.pools.get(address) ?? reading.project.pools.get(address))?.replaces;
    const sites = isHandler ? withStatements(read, address, reading.game) : undefined;
    if (!sites?.[0]) continue;
    const { node } = sites[0].speech;
    const sharers = byNode.get(node) ?? { sites, addresses: [] };
    sharers.addresses.push(address);
    byNode.set(node, sharers);
  }
  return [...byNode.values()];
}

const isArray = (sites: readonly SpokenSite[]): boolean =>
  /say_(random|next)$/.test(callOf((sites[0] as SpokenSite).speech.node)?.method ?? '');

/** What the script has, as the texts of a pool's lines. */
function textsAt(sites: readonly SpokenSite[]): string[] {
  const texts = sites.map(({ markup }) => markup);
  return isArray(sites) ? texts : [texts.join('\n')];
}

/** An array's strings are reworded one for one, while the pool picks from them as the script does. */
function rewordArray(
  sites: readonly ScriptSite[],
  pool: Pool,
  read: Pool | undefined,
  draft: Draft,
): boolean {
  const settingsOf = ({ mode, speaker = PLAYER, walk, face }: Pool): unknown[] => [
    mode,
    speaker,
    !walk,
    !face,
  ];
  if (!read || !deepEqual(settingsOf(pool), settingsOf(read))) return false;
  return rewordEach(sites, pool.lines, draft);
}

/** A pool for one item is heard only through the addon, which finds it as the game runs. */
function hasItemPools(address: string, { project }: Draft): boolean {
  return splitAddress(address).verb === ANY_ITEM && project.pools.keysStartingWith(`${address}/`).length > 0;
}

/** The constants that several handlers say, and that they no longer agree on. */
function disputedConstants(all: readonly Sharers[], draft: Draft): Set<Syntax> {
  const wordings = new Map<Syntax, Set<string>>();
  for (const {
    sites,
    addresses: [address = ''],
  } of all.filter(({ sites }) => sites.some(isApart))) {
    const bubbles = bubblesOfPool(draft.project.pools.get(address) ?? SILENCE, [], draft);
    for (const [index, { text }] of sites.entries()) {
      const wording = bubbles?.length === sites.length ? JSON.stringify(bubbles[index]?.texts) : address;
      wordings.set(text, (wordings.get(text) ?? new Set<string>()).add(wording));
    }
  }
  return new Set([...wordings].flatMap(([text, { size }]) => (size > 1 ? [text] : [])));
}

function writeShared(
  { sites, addresses }: Sharers,
  adopts: boolean,
  draft: Draft,
  disputed: ReadonlySet<Syntax>,
): Unheard | undefined {
  const pools = addresses.map((address) => draft.project.pools.get(address) ?? SILENCE);
  const [address = '', pool = SILENCE] = [addresses[0], pools[0]];
  const isUntouched = ({ lines, mode, speaker, walk, face }: Pool): boolean =>
    mode !== 'once' &&
    !speaker &&
    !walk &&
    !face &&
    lines.length === 1 &&
    lines[0]?.text === textsAt(sites)[0];
  const isCalled = adopts || addresses.some((each) => hasItemPools(each, draft));
  if (!isCalled && !isArray(sites) && pools.every(isUntouched)) return undefined;
  const olds = sites.map((site) => draft.bubbleAt(site));
  const gaps = olds.flatMap((old) => old?.gaps ?? []);
  const bubbles = pools.map((each) => bubblesOfPool(each, gaps, draft));
  const shapeOf = (each: Pool, index: number): unknown =>
    (!isArray(sites) && bubbles[index]) || { ...each, lines: each.lines.map(({ text }) => text) };
  const agree = pools.every((each, index) => deepEqual(shapeOf(each, index), shapeOf(pool, 0)));
  const staysInScript = agree && !isCalled;
  const isAsRead = (news = bubbles[0]): boolean =>
    news?.length === olds.length &&
    olds.every((old, index) => old && news[index] && sameBubble(old, news[index]));
  if (staysInScript && !isArray(sites) && isAsRead()) return undefined;
  if (sites.some(({ script }) => script.faultLine !== undefined)) return 'readOnly';
  if (
    staysInScript &&
    isArray(sites) &&
    rewordArray(sites, pool, draft.reading.project.pools.get(address), draft)
  )
    return undefined;
  const [plain] = bubbles;
  if (staysInScript && plain && (!isArray(sites) || plain.length === 0)) {
    if (!draft.hasSpeakers(plain)) return 'noSpeaker';
    const isReworded = plain.length >= sites.length;
    if (isReworded && gaps.some((gap) => !plain.some((bubble) => bubble.gaps.includes(gap))))
      return 'lostGap';
    const said = plain.length === 0 ? new Map() : saidInPlace(sites, plain, draft, disputed);
    if (said) return void editRuns(sites, said, draft);
  }
  // What reaches the function by `super`, or was made as the game ran, goes on saying the least changed of them.
  const present = addresses.filter((each) => draft.played.pools.has(each));
  const usual = present.find((each) => isAsRead(bubbles[addresses.indexOf(each)] ?? [])) ?? present[0];
  if (!usual && !hasItemPools(address, draft)) return undefined;
  const { verb } = splitAddress(address);
  const isOneAddress = addresses.length === 1 && verb !== ANY_ITEM;
  const said = saidByCalls(sites, { address: usual ?? '', verb: isOneAddress ? undefined : verb });
  if (!said) return 'fixedWords';
  editRuns(sites, said, draft);
  for (const each of addresses) {
    if (present.includes(each)) draft.adopted.add(each);
    else if (usual && !draft.project.pools.has(each))
      draft.unheard.push({ address: each, cause: 'cannotRemove' });
  }
  return undefined;
}

/** Makes the handlers that only speak say their pools: in their own strings while that is enough, and else by a call. */
export function writeHandlerPools(draft: Draft, adopts: boolean): void {
  const all = sharersOf(draft);
  const disputed = disputedConstants(all, draft);
  for (const sharers of all) {
    const cause = writeShared(sharers, adopts, draft, disputed);
    for (const address of sharers.addresses) {
      if (cause) draft.unheard.push({ address, cause });
      if (!draft.adopted.has(address)) draft.saidByScripts.add(address);
      draft.scriptTexts.set(address, textsAt(sharers.sites));
    }
  }
}
