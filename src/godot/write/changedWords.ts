import { diffArrays } from 'diff';
import { withoutNote } from '../../markup/notes';
import { isScriptAddress } from '../../playback/address';
import { saysTheSame } from '../../project/lines/plainBubbles';
import type { Line, Pool } from '../../project/project';
import type { Draft } from './draft';

/** A line that the game will say differently. It is new if it has no `before`, and goes if it has no `after`. */
export interface ChangedWords {
  readonly address: string;
  readonly id: string;
  /** Set for a translation. */
  readonly locale?: string;
  readonly before?: string;
  readonly after?: string;
  readonly isMoved?: boolean;
}

/** The game's lines by id. Where a script still says a pool itself, that is what players hear. */
function linesOfGame({ reading, scriptTexts }: Draft): Map<string, { address: string; line: Line }> {
  const found = new Map<string, { address: string; line: Line }>();
  for (const [address, { lines }] of reading.project.pools) {
    const texts = scriptTexts.get(address);
    for (const [index, line] of lines.slice(0, texts?.length).entries())
      found.set(line.id, { address, line: texts ? { ...line, text: texts[index] as string } : line });
  }
  return found;
}

function movedIds(before: Pool | undefined, after: Pool): string[] {
  const [olds, news] = [(before?.lines ?? []).map(({ id }) => id), after.lines.map(({ id }) => id)];
  if (olds.every((id, index) => id === news[index])) return [];
  return diffArrays(olds, news).flatMap(({ added, value }) => (added ? value : []));
}

function changedTranslations(address: string, before: Line | undefined, after: Line): ChangedWords[] {
  const textIn = (line: Line | undefined, locale: string): string | undefined =>
    line?.translations?.find((each) => each.locale === locale)?.text;
  const locales = [...(before?.translations ?? []), ...(after.translations ?? [])].map(
    ({ locale }) => locale,
  );
  return [...new Set(locales)]
    .map((locale) => ({
      address,
      id: after.id,
      locale,
      before: textIn(before, locale),
      after: textIn(after, locale),
    }))
    .filter((each) => withoutNote(each.before ?? '') !== withoutNote(each.after ?? ''));
}

/** All that players will hear or read differently after the write. */
export function changedWords(draft: Draft): ChangedWords[] {
  const olds = linesOfGame(draft);
  const unheard = new Set(draft.unheard.map(({ address, id }) => id ?? address));
  const words: ChangedWords[] = [];
  for (const [address, pool] of draft.project.pools) {
    const moved = isScriptAddress(address) ? movedIds(draft.reading.project.pools.get(address), pool) : [];
    for (const line of pool.lines) {
      const { id } = line;
      const old = olds.get(id)?.line;
      olds.delete(id);
      const isUntouched = old?.text === line.text && old.translations === line.translations;
      if (isUntouched && moved.length === 0) continue;
      const [before, after] = [old && withoutNote(old.text), withoutNote(line.text)];
      const isSame = saysTheSame(before ?? '', after, draft.cast, old?.game?.gaps);
      const isMoved = !!old && moved.includes(id);
      if ((isMoved || !isSame) && !unheard.has(id) && !unheard.has(address))
        words.push({ address, id, before, after, ...(isMoved && { isMoved }) });
      words.push(...changedTranslations(address, old, line));
    }
  }
  for (const [id, { address, line }] of olds) {
    if (!unheard.has(id) && !unheard.has(address)) words.push({ address, id, before: line.text });
  }
  return words;
}
