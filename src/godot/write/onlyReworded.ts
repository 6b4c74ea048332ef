import { splitAddress } from '../../playback/address';
import { descriptionAddress } from '../../playback/title';
import { plainBubbles, sameCue } from '../../project/lines/plainBubbles';
import { plainMarkup } from '../script/lineMarkup';
import type { ChangedWords } from './changedWords';
import type { Draft } from './draft';

/** Whether reading the game would give a reworded line just as the project spells it. */
function readsBack(
  { address, id, locale, before, after, isMoved }: ChangedWords,
  { reading: { sites, game }, project }: Draft,
): boolean {
  if (before === undefined || after === undefined || locale || isMoved) return false;
  const places = sites.ofLine.get(id) ?? sites.ofPool.get(address);
  // No script has a copy of a pool that the addon plays.
  if (!places) return true;
  // Other objects may share a description, and a pool that stands in for lines leaves an empty one behind.
  if (address === descriptionAddress(splitAddress(address).owner) || project.pools.get(address)?.replaces)
    return false;
  // A stored string is known for a line by how it looks, which rewording can change.
  if (places.some((site) => site.kind === 'script' && (!site.speech || site.form === 'markup'))) return false;
  const [olds, news] = [plainBubbles(before, game.cast), plainBubbles(after, game.cast)];
  if (!olds || olds.length !== news?.length) return false;
  const spelt = news.map((bubble) => plainMarkup(bubble.texts.join(''), bubble, game.cast));
  return spelt.join('\n') === after && news.every((bubble, index) => sameCue(bubble, olds[index] ?? bubble));
}

/** The ids of the changed lines, when a write is so plain that the game need not be read again after it. */
export function onlyReworded(words: readonly ChangedWords[], draft: Draft): Set<string> | undefined {
  const isPlain = draft.adopted.size === 0 && draft.played.pools.size === draft.project.pools.size;
  return isPlain && words.every((each) => readsBack(each, draft))
    ? new Set(words.map(({ id }) => id))
    : undefined;
}
