import { findBbcodeTags } from '../../markup/bbcode';
import { type Cast, PLAYER } from '../../markup/cast';
import type { Bubble, Part, Span } from '../../markup/tree';
import { childrenOf } from '../../markup/walk';
import type { Line, Pool, Project } from '../project';

/** The stretches of a response that players read: no cues, tags, braces, BBCode or pictures' paths. */
export function spokenSpans(source: string, parts: readonly Part[]): Span[] {
  return parts.flatMap((part) =>
    part.kind === 'text'
      ? outsideBbcode(source, part)
      : childrenOf(part).flatMap((inner) => spokenSpans(source, inner)),
  );
}

export function outsideBbcode(source: string, { start, end }: Span): Span[] {
  const spans: Span[] = [];
  let position = start;
  for (const tag of findBbcodeTags(source.slice(start, end))) {
    const isPath = tag.kind === 'close' && tag.name === 'img';
    if (!isPath && start + tag.start > position) spans.push({ start: position, end: start + tag.start });
    position = start + tag.end;
  }
  if (end > position) spans.push({ start: position, end });
  return spans;
}

/** The pool's speaker, or the voice that a line of the game has instead. */
export function voiceOf(pool: Pick<Pool, 'speaker'>, { game }: Pick<Line, 'game'>): Pick<Pool, 'speaker'> {
  return game?.voice ? { speaker: game.voice } : pool;
}

/** Players read it, but nobody says it: a description, a label or a dialog's option. */
export const isUnspoken = ({ game }: Pick<Line, 'game'>): boolean => !!game?.role && game.role !== 'words';

/** Who says a bubble. `Player` is given as the character that it stands for, when there is one. */
export function speakerOf(
  project: Project,
  cast: Cast,
  pool: Pick<Pool, 'speaker'>,
  bubble: Pick<Bubble, 'speaker'>,
): string {
  const named = bubble.speaker ?? (pool.speaker || PLAYER);
  const speaker = cast.find(named) ?? named;
  return speaker === PLAYER ? (project.player ?? PLAYER) : speaker;
}
