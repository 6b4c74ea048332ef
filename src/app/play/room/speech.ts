import { create } from 'zustand';
import { stripBbcode } from '../../../markup/bbcode';
import { countCodePoints } from '../../../markup/characters';
import type { Utterance } from '../../../playback/library';
import { readPreference, writePreference } from '../../ui/preferences';

/** Seconds a character, as Popochiu's "text speed" setting has it. Its default is the slowest. */
export const TEXT_SPEEDS = { Slow: 0.1, Medium: 0.03, Fast: 0.01, Instant: 0 } as const;
export type TextSpeed = keyof typeof TEXT_SPEEDS;

/** Popochiu waits this much longer than it is asked to. */
const EXTRA_SECONDS = 0.2;
const SPEED_KEY = 'linepool.textSpeed';

interface Speech {
  readonly said: readonly Utterance[];
  /** The bubble on show. Past the end, nobody is speaking. */
  readonly index: number;
  /** When it opened, and how long its typing takes, in milliseconds. */
  readonly opened: number;
  readonly typing: number;
  readonly speed: TextSpeed;
}

const savedSpeed = Object.keys(TEXT_SPEEDS).find((name) => name === readPreference(SPEED_KEY)) as
  | TextSpeed
  | undefined;

export const useSpeech = create<Speech>(() => ({
  said: [],
  index: 0,
  opened: 0,
  typing: 0,
  speed: savedSpeed ?? 'Medium',
}));

let timer: ReturnType<typeof setTimeout> | undefined;

export function setTextSpeed(speed: TextSpeed): void {
  useSpeech.setState({ speed });
  writePreference(SPEED_KEY, speed);
}

export const lengthOf = ({ text }: Utterance): number => countCodePoints(stripBbcode(text));

function show(
  said: readonly Utterance[],
  index: number,
  speed: number = TEXT_SPEEDS[useSpeech.getState().speed],
): void {
  clearTimeout(timer);
  const utterance = said[index];
  const typing = utterance ? lengthOf(utterance) * speed * 1000 : 0;
  useSpeech.setState({ said, index, opened: performance.now(), typing });
  if (!utterance || utterance.seconds === null) return;
  const stays = utterance.seconds + (utterance.text === '' ? 0 : EXTRA_SECONDS);
  timer = setTimeout(() => show(said, index + 1), Math.min(typing + stays * 1000, 2 ** 31 - 1));
}

/** As a click does in the game: it finishes the typing, or else goes on to the next bubble. */
export function advance(): void {
  const { said, index, opened, typing } = useSpeech.getState();
  if (performance.now() < opened + typing) show(said, index, 0);
  else if (index < said.length) show(said, index + 1);
}

/** Shows these bubbles in turn, in place of any that are showing. */
export function speak(said: readonly Utterance[]): void {
  show(said, 0);
}
