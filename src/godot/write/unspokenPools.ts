import { ANY_ITEM, isScriptAddress, itemOfVerb, joinAddress, splitAddress } from '../../playback/address';
import { audibilityOf, needsCall, type Unheard } from '../../project/game/audibility';
import { codeOf } from '../open/handlers';
import type { Draft } from './draft';
import { addCall } from './poolCalls';

function giveCall(address: string, { reading: { game }, edits }: Draft): Unheard | undefined {
  const { owner, verb } = splitAddress(address);
  const thing = game.things.find(({ path }) => path === owner);
  const wanted = itemOfVerb(verb) === undefined ? verb : ANY_ITEM;
  const code = thing && codeOf(thing, game).find((each) => each.verb === wanted);
  if ((code?.method?.script ?? thing?.script)?.faultLine !== undefined) return 'readOnly';
  return code && addCall(code, thing.script, edits) ? undefined : 'noScript';
}

/** Sees to the pools that stand for no string: an empty or missing handler gets a call, and the others a verdict. */
export function writeUnspokenPools(draft: Draft, called: ReadonlySet<string>): void {
  const { project, reading } = draft;
  const isSettled = (address: string): boolean =>
    draft.adopted.has(address) || draft.saidByScripts.has(address);
  const refused = new Set(draft.unheard.map(({ address }) => address));
  for (const [address, { lines, replaces }] of project.pools) {
    if (isScriptAddress(address) || lines.length === 0 || called.has(address) || refused.has(address))
      continue;
    if (
      isSettled(address) ||
      (isSettled(joinAddress(splitAddress(address).owner, ANY_ITEM)) &&
        itemOfVerb(splitAddress(address).verb))
    )
      continue;
    const audibility = replaces ? 'lost' : audibilityOf(reading.project, address);
    const wantsCall = !replaces && needsCall(reading.project, address);
    const cause = wantsCall ? giveCall(address, draft) : audibility === 'heard' ? undefined : audibility;
    if (cause) draft.unheard.push({ address, cause });
    else if (wantsCall) draft.adopted.add(address);
  }
}
