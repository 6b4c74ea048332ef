import { sameJson } from '../../formats/stableJson';
import type { Handler } from '../../project/game';
import { newLineId } from '../../project/lineIds';
import type { Line, Pool } from '../../project/project';
import { linesFromScript, responsesOf } from '../../project/scriptedLines';

const textsOf = ({ lines }: Pool): string[] => lines.map(({ text }) => text);

function isAsImported(address: string, pool: Pool, handler: Handler | undefined): boolean {
  const texts = textsOf(pool);
  if (handler?.kind === 'speech') return sameJson(texts, responsesOf(handler.lines));
  // A lines file has no handlers, but its ids show whether the texts are still those they were made from.
  return (
    texts.length > 0 && linesFromScript(address, texts).every(({ id }, index) => id === pool.lines[index]?.id)
  );
}

/** A line keeps its id and translations if its text is the same, or else if its place is. */
function withTexts(old: readonly Line[], texts: readonly string[]): Line[] {
  const free = new Map(old.map((line) => [line.text, line]));
  const same = texts.map((text) => {
    const line = free.get(text);
    free.delete(text);
    return line;
  });
  const kept = new Set(same);
  return texts.map((text, index) => {
    const line = same[index] ?? (kept.has(old[index]) ? undefined : old[index]);
    return line ? { ...line, text } : { id: newLineId(), text };
  });
}

/** A pool follows a change in its script only while the writer has not touched its words. */
export function followScript(address: string, pool: Pool, earlier: Handler | undefined, fresh: Pool): Pool {
  if (sameJson(textsOf(pool), textsOf(fresh)) || !isAsImported(address, pool, earlier)) return pool;
  return { ...pool, lines: withTexts(pool.lines, textsOf(fresh)) };
}
