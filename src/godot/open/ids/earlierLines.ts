import { isAddress, isScriptAddress, joinAddress, splitAddress } from '../../../playback/address';
import { fingerprint, seenLines } from '../../../project/game/seen';
import type { Pool, Project } from '../../../project/project';

/** A line that a project knows, which a string of the game may turn out to be. */
export interface Earlier {
  readonly id: string;
  readonly address: string;
  /** As the game last had it. Absent for one that the writer added. */
  readonly seen?: string;
  /** As the project has it. Absent for one that the writer deleted. */
  readonly text?: string;
  /** A pool has taken it out of its script's order. */
  readonly isDisplaced?: boolean;
}

/** In the order that the game last had, with the writer's new lines after those that they follow. */
function linesAt(known: Project, address: string): Earlier[] {
  const own = known.pools.get(address)?.lines ?? [];
  const seen = seenLines(known, address);
  if (seen.length === 0)
    return own.map(({ id, text, game }) => ({
      id,
      address,
      text,
      seen: game?.beside ? undefined : fingerprint(text),
    }));
  const texts = new Map(own.map(({ id, text }) => [id, text]));
  const lines: Earlier[] = seen.map((each) => ({
    id: each.id,
    address,
    seen: each.fingerprint,
    text: texts.get(each.id),
  }));
  const had = new Set(seen.map(({ id }) => id));
  own.forEach(({ id, text }, index) => {
    if (!had.has(id))
      lines.splice(lines.findIndex((each) => each.id === own[index - 1]?.id) + 1, 0, { id, address, text });
  });
  return lines;
}

/** The lines whose place a pool takes are its responses, or the bubbles of its first. */
function displacedBy(known: Project, address: string, { replaces = [], lines }: Pool): Earlier[] {
  const seen = seenLines(known, address);
  const isOneEach = seen.length > 0 ? seen.length > 1 : lines.length > 1 && !lines[0]?.text.includes('\n');
  const isJoined = replaces.length > 1 && !isOneEach;
  return replaces.map((id, index) => {
    const [text, print] = [
      (lines.find((line) => line.id === id) ?? lines[isJoined ? 0 : index])?.text,
      (seen.find((each) => each.id === id) ?? seen[isJoined ? 0 : index])?.fingerprint,
    ];
    return isJoined
      ? { id, address, isDisplaced: true, text: text?.split('\n')[index], seen: print?.split('.')[index] }
      : { id, address, isDisplaced: true, text, seen: print };
  });
}

/** By address. `isNamed` tells the pools that scripts call, whose lines have left the scripts. */
export function earlierLines(
  known: Project,
  current: ReadonlySet<string>,
  replacing: ReadonlyMap<string, Pool>,
  isNamed: (text: string) => boolean,
): Map<string, Earlier[]> {
  const wasInScript = (address: string): boolean => {
    if (isScriptAddress(address) || current.has(address)) return true;
    const { owner, verb } = splitAddress(address);
    const handlers = known.objects.get(owner)?.origin?.handlers ?? [];
    return (
      handlers.some((handler) => handler.verb === verb && handler.kind === 'speech') &&
      !isNamed(address) &&
      !isNamed(verb)
    );
  };
  const isCalled = ({ id, address }: Earlier): boolean =>
    called.has(id) || isNamed(joinAddress(splitAddress(address).owner, `line_${id}`));
  const called = new Set(
    [...known.pools].flatMap(([address, { replaces = [] }]) => (replacing.has(address) ? [] : replaces)),
  );
  const earlier = new Map<string, Earlier[]>();
  const listed = new Map<string, Earlier>();
  for (const address of new Set([...known.pools.keys(), ...known.seen.keys()])) {
    if (replacing.has(address) || !isAddress(address) || !wasInScript(address)) continue;
    const lines = linesAt(known, address).filter((line) => !isCalled(line));
    earlier.set(address, lines);
    if (replacing.size > 0) for (const line of lines) listed.set(line.id, line);
  }
  for (const [address, pool] of replacing) {
    const lines = displacedBy(known, address, pool);
    for (const { id, text } of lines) {
      // The game's order is still known for a line that has only just left it.
      const home = earlier.get(listed.get(id)?.address ?? '');
      const index = home?.findIndex((each) => each.id === id) ?? -1;
      if (home?.[index]) home[index] = { ...home[index], text };
    }
    earlier.set(
      address,
      lines.filter(({ id }) => !listed.has(id)),
    );
  }
  return earlier;
}
