import { isScriptAddress } from '../../playback/address';
import { ownLinesInWords } from '../../project/game/ownLines';
import type { Line, Pool, Project } from '../../project/project';
import { ownedAddresses } from '../exportScope';

/** Enough of each bubble to tell that two may be the same words, whatever their cues. */
const endingsOf = ({ text }: Line): string[] =>
  text.split('\n').map((row) =>
    row
      .replace(/\s#note\s.*/, '')
      .replace(/^.*:/, '')
      .trim(),
  );

/**
 * The script pools that the addon has to know: those with a translation, and those that repeat a text
 * which is translated or recorded elsewhere, since it must tell the two places apart.
 */
export function scriptsToCarry(project: Project, addresses: readonly string[]): string[] {
  const linesAt = (address: string): readonly Line[] => (project.pools.get(address) as Pool).lines;
  const scripts = addresses.filter(isScriptAddress);
  if (scripts.length === 0) return [];
  const recorded = new Set(
    project.recordings.values().flatMap(({ line, takes }) => (takes.length > 0 ? [line] : [])),
  );
  const isTranslated = ({ translations = [] }: Line): boolean => translations.length > 0;
  const special = new Map<string, Line[]>();
  for (const line of addresses.flatMap(linesAt)) {
    if (!isTranslated(line) && !recorded.has(line.id)) continue;
    // Two lines are enough to show that any line has another.
    for (const ending of endingsOf(line))
      special.set(ending, [line, ...(special.get(ending) ?? []).slice(0, 1)]);
  }
  if (special.size === 0) return [];
  const hasTwin = (line: Line): boolean =>
    endingsOf(line).some((ending) => special.get(ending)?.some((other) => other !== line));
  return scripts.filter((address) => linesAt(address).some((line) => isTranslated(line) || hasTwin(line)));
}

/** What the writer must know of a lines file that reaches the game by any other way than a write. */
export function ownLinesNotes(project: Project, owner?: string): string[] {
  const lines = ownLinesInWords(project, ownedAddresses(project, owner));
  return lines
    ? [`Left out, but for their translations: ${lines}. To change those, write to the game’s folder.`]
    : [];
}
