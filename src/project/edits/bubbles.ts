import type { Cast } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import { replaceSpans } from '../../markup/replaceSpans';
import { type CueValues, cueReplacement, cueValues, formatCue } from '../../markup/writeCue';
import { isScriptAddress } from '../../playback/address';
import { FAULT_REASONS, lineFault } from '../game/lineFaults';
import { InputError } from '../inputError';
import { castOf } from '../library';
import { newLineId } from '../lines/lineIds';
import { type BubblePlace, type BubbleText, bubblesOf, castAt, isSpeech, limitsOf } from '../page/bubbles';
import type { Edit, Line, Pool, Project } from '../project';
import { changePool, deletePool } from './pools';

// The edits of the scene page. In a pool, a line's bubbles are the rows of its text. In a script, each is a line.

/** An edit, with the bubble that the writer goes on in. */
export interface Moved {
  readonly project: Project;
  readonly place: BubblePlace;
  /** How far from the end of its words. */
  readonly beforeEnd?: number;
}

export interface FoundBubble {
  readonly pool: Pool;
  readonly index: number;
  readonly line: Line;
  readonly cast: Cast | undefined;
  readonly bubble: BubbleText;
}

export function findBubble(project: Project, place: BubblePlace): FoundBubble {
  const pool = project.pools.get(place.address);
  const index = pool?.lines.findIndex(({ id }) => id === place.lineId) ?? -1;
  const line = pool?.lines[index];
  const cast = castAt(project, place.address);
  const bubble = line && bubblesOf(line, cast)[place.bubble];
  if (!pool || !line || !bubble) throw new InputError('That line is no longer there.');
  if (line.game?.readOnly) throw new InputError(FAULT_REASONS.readOnly);
  return { pool, index, line, cast, bubble };
}

function findSpeech(project: Project, place: BubblePlace): FoundBubble {
  const found = findBubble(project, place);
  if (!isSpeech(place.address, limitsOf(found.pool, found.line)))
    throw new InputError(FAULT_REASONS.fixedCue);
  return found;
}

function withText(
  project: Project,
  address: string,
  { pool, index, line }: FoundBubble,
  text: string,
): Project {
  if (text === line.text) return project;
  const losesGap = (each: Line): boolean =>
    !!each.game?.gaps && lineFault(each, castOf(project)) === 'lostGap';
  if (losesGap({ ...line, text }) && !losesGap(line))
    throw new InputError('The game fills in the highlighted part, so it has to stay. Type round it.');
  return changePool(address, { lines: pool.lines.with(index, { ...line, text }) })(project);
}

/** The speaker alone, for a bubble that follows or stands in for this one. */
export const sameSpeaker = ({ cue }: BubbleText): string => formatCue({ speaker: cue?.speaker?.name });

/** Puts `words` after the bubble's cue. A cue typed at their start, such as `Gull(sad):`, becomes its cue. */
export function typeInBubble(place: BubblePlace, words: string): Edit {
  return (project) => {
    const found = findBubble(project, place);
    const { pool, line, cast, bubble } = found;
    const cueIn = (text: string): BubbleText['cue'] => parseResponse(text, cast).bubbles[0]?.cue;
    let cue = line.text.slice(bubble.rowStart, bubble.start);
    const typed = cue !== '' && cueIn(line.text.slice(bubble.start, bubble.end)) ? undefined : cueIn(words);
    let rest = words === ' ' ? '' : words;
    if (typed && isSpeech(place.address, limitsOf(pool, line))) {
      cue = formatCue({ ...cueValues(typed), speaker: (typed.speaker ?? bubble.cue?.speaker)?.name });
      rest = words.slice(typed.end).trimStart();
    } else if (typed && cue === '') rest = `${words.slice(0, typed.end - 1)}\\${words.slice(typed.end - 1)}`;
    const text = replaceSpans(line.text, [{ start: bubble.rowStart, end: bubble.end, text: cue + rest }]);
    return withText(project, place.address, found, text);
  };
}

export function setBubbleCue(place: BubblePlace, change: CueValues): Edit {
  return (project) => {
    const found = findSpeech(project, place);
    const { line, cast } = found;
    const bubble = parseResponse(line.text, cast).bubbles.filter(({ leading }) => leading)[place.bubble];
    if (!bubble || !cast) return project;
    const text = replaceSpans(line.text, [cueReplacement(line.text, bubble, change, cast)]);
    return withText(project, place.address, found, text);
  };
}

/** A line's tags stay at the end of its first row, whichever bubble comes to stand there. */
function changeRows({ line, cast }: FoundBubble, change: (rows: string[]) => string[]): string {
  const rows = line.text.split('\n');
  const first = rows[0] ?? '';
  const tagsAt = parseResponse(line.text, cast).tags[0]?.start;
  if (tagsAt === undefined) return change(rows).join('\n');
  const [head = '', ...rest] = change(rows.with(0, first.slice(0, tagsAt).trimEnd()));
  return [`${head} ${first.slice(tagsAt)}`, ...rest].join('\n');
}

/** An empty bubble for the same speaker. */
export function addBubble(project: Project, place: BubblePlace, side: 'before' | 'after'): Moved {
  const found = findSpeech(project, place);
  const { pool, index, line, bubble } = found;
  const shift = side === 'after' ? 1 : 0;
  if (!isScriptAddress(place.address) || line.text.includes('\n')) {
    const at = place.bubble + shift;
    const text = changeRows(found, (rows) => rows.toSpliced(at, 0, sameSpeaker(bubble)));
    return { project: withText(project, place.address, found, text), place: { ...place, bubble: at } };
  }
  const added = {
    id: newLineId(),
    text: sameSpeaker(bubble),
    game: { beside: line.game?.beside ?? line.id },
  };
  return {
    project: changePool(place.address, { lines: pool.lines.toSpliced(index + shift, 0, added) })(project),
    place: { address: place.address, lineId: added.id, bubble: 0 },
  };
}

/** With its last bubble, the line goes. */
export function removeBubble(place: BubblePlace): Edit {
  return (project) => {
    const { address } = place;
    const { pool } = findBubble(project, place);
    const isOnlyWording = isScriptAddress(address) || (pool.replaces && pool.lines.length === 1);
    const found = (isOnlyWording ? findSpeech : findBubble)(project, place);
    if (found.line.text.includes('\n'))
      return withText(
        project,
        address,
        found,
        changeRows(found, (rows) => rows.toSpliced(place.bubble, 1)),
      );
    const lines = pool.lines.toSpliced(found.index, 1);
    return (isOnlyWording && lines.length === 0 ? deletePool(address) : changePool(address, { lines }))(
      project,
    );
  };
}

/**
 * Moves a bubble past its neighbour in the line, or else the line past `neighbour`, the id of the line that
 * it may change places with. Undefined when there is nowhere to go.
 */
export function moveBubble(
  project: Project,
  place: BubblePlace,
  step: -1 | 1,
  neighbour: string | undefined,
): Moved | undefined {
  const found = (isScriptAddress(place.address) ? findSpeech : findBubble)(project, place);
  const { pool, index, line } = found;
  const swap = <Item>(items: readonly Item[], one: number, other: number): Item[] =>
    items.with(one, items[other] as Item).with(other, items[one] as Item);
  const to = place.bubble + step;
  if (to >= 0 && to < line.text.split('\n').length) {
    const text = changeRows(found, (rows) => swap(rows, place.bubble, to));
    return { project: withText(project, place.address, found, text), place: { ...place, bubble: to } };
  }
  const other = pool.lines.findIndex(({ id }) => id === neighbour);
  if (other < 0) return undefined;
  return { project: changePool(place.address, { lines: swap(pool.lines, index, other) })(project), place };
}

/** Writes the first words of a verb that had none. */
export function startPool(project: Project, address: string): Moved {
  const line = { id: newLineId(), text: '' };
  return {
    project: changePool(address, { lines: [line] })(project),
    place: { address, lineId: line.id, bubble: 0 },
  };
}
