import { parseResponse } from '../markup/parseResponse';
import { referencesOf } from '../markup/walk';
import { phraseAddress } from '../playback/address';
import type { Project } from '../project/project';

/** The addresses of an owner's own pools, or of every pool when there is no owner. */
export function ownedAddresses(project: Project, owner: string | undefined): readonly string[] {
  if (owner === undefined) return project.pools.keys();
  return project.pools.has(owner) ? [owner] : project.pools.keysStartingWith(`${owner}:`);
}

/** `addresses` and the phrases that their lines and translations use, however indirectly. Sorted. */
export function withPhrasesUsed(project: Project, addresses: readonly string[]): string[] {
  const found = new Set(addresses);
  for (const address of found) {
    const lines = project.pools.get(address)?.lines ?? [];
    for (const { text } of lines.flatMap((line) => [line, ...(line.translations ?? [])])) {
      if (!text.includes('@')) continue;
      for (const { kind, name } of referencesOf(parseResponse(text, undefined))) {
        if (kind === 'phrase' && project.pools.has(phraseAddress(name))) found.add(phraseAddress(name));
      }
    }
  }
  return [...found].sort();
}
