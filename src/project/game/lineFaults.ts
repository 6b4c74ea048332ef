import { type Cast, PLAYER } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import type { Bubble } from '../../markup/tree';
import { referencesOf } from '../../markup/walk';
import { plainBubbles } from '../lines/plainBubbles';
import type { Line } from '../project';

/** For each reason why the game cannot say one of its own lines as it is now worded, what to tell the writer. */
export const FAULT_REASONS = {
  lostGap: 'The game fills a value into this line, and its place is missing. Put it back.',
  noWords: 'This line has no words, so the game keeps its old ones. To silence it, delete the line.',
  readOnly:
    'Only a programmer can change this line: its script has a mistake, or the game tests for these very words.',
  fixedWords: 'The game can hold only one wording here, with no variation, tags or seconds.',
  fixedCue:
    'Only the words can change here: the game decides who says them and how, and has room for one bubble.',
} as const;

export type Fault = keyof typeof FAULT_REASONS;

const cueOf = ({ speaker = PLAYER, cue }: Partial<Bubble> = {}): string =>
  [speaker, cue?.emotion?.name, cue?.seconds?.value].join(':');

/** Its speaker, emotion and number of bubbles are the script's to decide. */
export const hasFixedCue = ({ game }: Line): boolean => !!(game?.fixedCue || game?.role);

/**
 * Why the game could not say a line of its own as it is worded. `before` is an earlier wording that it
 * could say, which shows a change of speaker or emotion.
 */
export function lineFault(line: Line, cast: Cast, before?: string): Fault | undefined {
  const { role, gaps = [], fixedWords, readOnly } = line.game ?? {};
  if (readOnly) return line.text === before ? undefined : 'readOnly';
  const response = parseResponse(line.text, cast);
  const used = referencesOf(response).flatMap(({ kind, name }) => (kind === 'variable' ? [name] : []));
  if (gaps.some((gap) => !used.includes(gap))) return 'lostGap';
  const isSpoken = role === undefined || role === 'words';
  const earlier = isSpoken ? (before ?? line.text) : '';
  const [first, ...more] = response.bubbles;
  if (
    hasFixedCue(line) &&
    (more.length > 0 || cueOf(first) !== cueOf(parseResponse(earlier, cast).bubbles[0]))
  )
    return 'fixedCue';
  const plain = plainBubbles(line.text, cast, gaps);
  if (!plain) return fixedWords ? 'fixedWords' : undefined;
  const mayBeEmpty = role === 'description' || role === 'label' || line.game?.beside !== undefined;
  return plain.length === 0 && !mayBeEmpty ? 'noWords' : undefined;
}
