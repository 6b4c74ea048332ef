import type { UnheardWords } from '../godot/write/draft';
import type { ScriptPlan } from '../godot/write/planScripts';
import { UNHEARD_REASONS } from '../project/game/audibility';
import { counted } from '../project/labels';

/** What will not be heard, each with its cause. It goes at the top of a write's messages. */
export function unheardNotes(unheard: readonly UnheardWords[]): string[] {
  if (unheard.length === 0) return [];
  return [
    `${counted(unheard.length, 'edit')} will not be heard as written:`,
    ...unheard.map(
      ({ address, text, cause }) =>
        `  ${address}${text ? ` ${JSON.stringify(text)}` : ''}: ${UNHEARD_REASONS[cause]}`,
    ),
  ];
}

/** What a write does to the game's words and scripts. */
export function scriptNotes({ words, adopted }: Pick<ScriptPlan, 'words' | 'adopted'>): string[] {
  const lines = words.filter(({ locale }) => !locale);
  const counts = {
    reworded: lines.filter(
      ({ before, after }) => before !== undefined && after !== undefined && before !== after,
    ).length,
    added: lines.filter(({ before }) => before === undefined).length,
    removed: lines.filter(({ after }) => after === undefined).length,
    moved: lines.filter(({ isMoved }) => isMoved).length,
  };
  const parts = Object.entries(counts).flatMap(([what, count]) =>
    count > 0 ? [`${counted(count, 'line')} ${what}`] : [],
  );
  if (words.length > lines.length)
    parts.push(`${counted(words.length - lines.length, 'translation')} changed`);
  return [
    ...(parts.length > 0 ? [`${parts.join(', ')}.`] : []),
    ...(adopted.length > 0
      ? [
          `${counted(adopted.length, 'pool')} adopted. The game's scripts now call ${adopted.length === 1 ? 'it' : 'them'}.`,
        ]
      : []),
  ];
}
