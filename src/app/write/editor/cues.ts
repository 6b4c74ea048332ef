import { replaceSpans } from '../../../markup/replaceSpans';
import type { Bubble, Response, Span } from '../../../markup/tree';
import { type CueValues, cueReplacement } from '../../../markup/writeCue';
import { prepareLine } from '../../../playback/prepare';
import { changePool } from '../../../project/edits/pools';
import { castOf } from '../../../project/library';
import type { Edit, Line, Project } from '../../../project/project';
import type { SelectedText } from './cursor';

/** The bubbles that a span touches. With `leading`, those that open their lines, where a speaker goes. */
function bubblesIn({ bubbles }: Response, { start, end }: Span, leading: boolean): Bubble[] {
  const all = leading ? bubbles.filter((bubble) => bubble.leading) : bubbles;
  const indexAt = (offset: number): number =>
    Math.max(
      0,
      all.findLastIndex((bubble) => (bubble.cue ?? bubble).start <= offset),
    );
  return all.slice(indexAt(start), indexAt(Math.max(start, end - 1)) + 1);
}

export function selectedBubbles(
  project: Project,
  address: string,
  selected: readonly SelectedText[],
  leading = false,
): Map<Line, Set<Bubble>> {
  const byId = new Map(project.pools.get(address)?.lines.map((line) => [line.id, line]));
  const found = new Map<Line, Set<Bubble>>();
  for (const span of selected) {
    const line = byId.get(span.lineId);
    if (!line) continue;
    const bubbles = bubblesIn(prepareLine(line, castOf(project)).response, span, leading);
    found.set(line, new Set([...(found.get(line) ?? []), ...bubbles]));
  }
  return found;
}

export function setCues(address: string, selected: readonly SelectedText[], change: CueValues): Edit {
  return (project) => {
    const bubbles = selectedBubbles(project, address, selected, change.speaker !== undefined);
    const lines = project.pools.get(address)?.lines.map((line) => {
      const replacements = [...(bubbles.get(line) ?? [])].map((bubble) =>
        cueReplacement(line.text, bubble, change, castOf(project)),
      );
      return replacements.length === 0 ? line : { ...line, text: replaceSpans(line.text, replacements) };
    });
    return lines ? changePool(address, { lines })(project) : project;
  };
}
