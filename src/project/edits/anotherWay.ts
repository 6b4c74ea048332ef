import { isScriptAddress, joinAddress, scriptPartOf, splitAddress } from '../../playback/address';
import { InputError } from '../inputError';
import { newLineId } from '../lines/lineIds';
import { type BubblePlace, canVary, limitsOf } from '../page/bubbles';
import type { Project } from '../project';
import { verbId } from '../verbs/verbs';
import { findBubble, type Moved, sameSpeaker, typeInBubble } from './bubbles';
import { changePool, DEFAULT_MODE, withPools } from './pools';

/** `click_1` for a line of `_on_click`, or the first such name that neither a pool nor the game uses. */
function freeAddress(project: Project, from: string): string {
  const { owner } = splitAddress(from);
  const name = verbId(scriptPartOf(from)?.replace(/^_?on_/, '') ?? '') || 'line';
  const played = project.objects.get(owner)?.origin?.handlers.flatMap(({ plays = [] }) => plays) ?? [];
  for (let number = 1; ; number++) {
    const verb = `${name}_${number}`;
    const address = joinAddress(owner, verb);
    const isTaken = project.pools.has(address) || played.includes(address);
    if (!isTaken && !project.verbs.some(({ id }) => id === verb)) return address;
  }
}

/** An empty response after this one. A line of a script first moves to a pool that takes its place. */
export function addAnotherWay(project: Project, place: BubblePlace): Moved {
  const { pool, index, line, bubble } = findBubble(project, place);
  if (!canVary(limitsOf(pool, line)))
    throw new InputError('The game needs one fixed text here, so it cannot have another wording.');
  const added = { id: newLineId(), text: sameSpeaker(bubble) };
  if (!isScriptAddress(place.address)) {
    return {
      project: changePool(place.address, { lines: pool.lines.toSpliced(index + 1, 0, added) })(project),
      place: { address: place.address, lineId: added.id, bubble: 0 },
    };
  }
  if (line.game?.beside !== undefined) {
    // The script has no string yet for a pool to replace, so the line varies where it stands.
    const words = line.text.slice(bubble.start, bubble.end);
    const varied = /^\{[^{}]*\|[^{}]*\}$/.test(words) ? `${words.slice(0, -1)}|}` : `{${words}|}`;
    return { project: typeInBubble(place, varied)(project), place, beforeEnd: 1 };
  }
  const address = freeAddress(project, place.address);
  const lines = pool.lines.toSpliced(index, 1);
  return {
    project: withPools(project, [
      [place.address, lines.length > 0 ? { ...pool, lines } : undefined],
      [address, { mode: DEFAULT_MODE, replaces: [line.id], lines: [line, added] }],
    ]),
    place: { address, lineId: added.id, bubble: 0 },
  };
}
