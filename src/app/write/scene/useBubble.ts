import { useShallow } from 'zustand/react/shallow';
import type { Cast } from '../../../markup/cast';
import {
  type BubbleText,
  bubblesOf,
  canVary,
  castAt,
  isSpeech,
  limitsOf,
  lineIn,
} from '../../../project/page/bubbles';
import type { LineRow } from '../../../project/page/rows';
import { speakerOfBubble } from '../../../project/page/speakerRows';
import type { GameString, Line } from '../../../project/project';
import { useProject } from '../../state/projectStore';

const NO_LINE: Line = { id: '', text: '' };
const NO_BUBBLE: BubbleText = { rowStart: 0, start: 0, end: 0, cue: undefined };

export interface ShownBubble {
  readonly line: Line;
  readonly cast: Cast | undefined;
  readonly bubble: BubbleText;
  readonly speaker: string | undefined;
  readonly role: GameString['role'];
  readonly isSpeech: boolean;
  readonly canVary: boolean;
}

/** What a row shows. Typing in another line of the same pool does not draw it again. */
export function useBubble({ address, lineId, bubble: index }: LineRow): ShownBubble {
  const facts = useProject(
    useShallow((project) => {
      const pool = project.pools.get(address);
      const line = lineIn(pool, lineId);
      const cast = castAt(project, address);
      if (!pool || !line)
        return { line: NO_LINE, cast, speaker: undefined, role: undefined, isSpeech: false, canVary: false };
      const limits = limitsOf(pool, line);
      const speaker = cast && speakerOfBubble(pool, line, bubblesOf(line, cast)[index]?.cue);
      return {
        line,
        cast,
        speaker,
        role: limits.role,
        isSpeech: isSpeech(address, limits),
        canVary: canVary(limits),
      };
    }),
  );
  return { ...facts, bubble: bubblesOf(facts.line, facts.cast)[index] ?? NO_BUBBLE };
}
