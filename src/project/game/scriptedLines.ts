import type { Mode } from '../../markup/modes';
import { hashText } from '../../playback/hash';
import { linesWithDerivedIds } from '../lines/lineIds';
import type { Line, Pool } from '../project';

/** A line of a handler that only speaks. */
export interface ScriptedLine {
  /** As markup. */
  readonly text: string;
  /** The code picks one of its lines in this way, instead of saying them all. */
  readonly mode?: Mode;
  /** Who says the line that is picked, unless it is the player. */
  readonly speaker?: string;
}

/** Lines said one after another are one response, and lines to choose from are one each. */
export function responsesOf(lines: readonly ScriptedLine[]): string[] {
  const texts = lines.map(({ text }) => text);
  return lines[0]?.mode ? texts : [texts.join('\n')];
}

/** Ids of their own kind, by which a pool shows that nobody has reworded it since it left its script. */
export function linesFromScript(address: string, texts: readonly string[]): Line[] {
  return linesWithDerivedIds(`script ${address} ${hashText(texts.join('\n'))}`, texts);
}

export function poolFromScript(address: string, lines: readonly ScriptedLine[]): Pool {
  const speaker = lines[0]?.speaker;
  return {
    mode: lines[0]?.mode ?? 'random',
    ...(speaker && { speaker }),
    lines: linesFromScript(address, responsesOf(lines)),
  };
}

/** `click_1`, or the first such verb that is free. */
export function excerptVerb(verb: string, isTaken: (verb: string) => boolean): string {
  let number = 1;
  while (isTaken(`${verb}_${number}`)) number++;
  return `${verb}_${number}`;
}
