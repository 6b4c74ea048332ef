import { create } from 'zustand';
import { stripBbcode } from '../../../markup/bbcode';
import { countCodePoints } from '../../../markup/characters';
import type { Utterance } from '../../../playback/library';
import { readPreference, writePreference } from '../../ui/preferences';
import { playSound, type Sound } from './sound';

/** Seconds a character, as Popochiu's "text speed" setting has it. Its default is the slowest. */
export const TEXT_SPEEDS = { Slow: 0.1, Medium: 0.03, Fast: 0.01, Instant: 0 } as const;
export type TextSpeed = keyof typeof TEXT_SPEEDS;

/** Popochiu waits this much longer than it is asked to. */
const EXTRA_SECONDS = 0.2;
const SPEED_KEY = 'linepool.textSpeed';

/** A voiced bubble has finished typing by this share of its recording. */
const TYPED_BY = 0.9;

export interface Spoken extends Utterance {
  readonly sound?: Sound;
}

interface SpeechState {
  readonly said: readonly Spoken[];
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

export const useSpeech = create<SpeechState>(() => ({
  said: [],
  index: 0,
  opened: 0,
  typing: 0,
  speed: savedSpeed ?? 'Medium',
}));

let timer: ReturnType<typeof setTimeout> | undefined;
/** Of the bubble on show. One whose recording will not play is shown as if it had none. */
let voice: 'none' | 'playing' | 'ended' = 'none';
let stopSound: (() => void) | undefined;

export function setTextSpeed(speed: TextSpeed): void {
  useSpeech.setState({ speed });
  writePreference(SPEED_KEY, speed);
}

export const lengthOf = ({ text }: Utterance): number => countCodePoints(stripBbcode(text));

/** Closes the bubble once its own seconds are up, counted from the end of its typing. */
function closeInTime(): void {
  clearTimeout(timer);
  const { said, index, opened, typing } = useSpeech.getState();
  const { seconds = null, text } = said[index] ?? {};
  if (voice === 'playing' || (seconds === null && voice === 'none')) return;
  const stays = seconds === null ? 0 : seconds + (text === '' ? 0 : EXTRA_SECONDS);
  const left = opened + typing + stays * 1000 - performance.now();
  timer = setTimeout(() => show(said, index + 1), Math.min(left, 2 ** 31 - 1));
}

function show(said: readonly Spoken[], index: number): void {
  stopSound?.();
  const utterance = said[index];
  const { sound } = utterance ?? {};
  const unhurried = utterance ? lengthOf(utterance) * TEXT_SPEEDS[useSpeech.getState().speed] : 0;
  const typing = 1000 * Math.min(unhurried, (sound?.seconds ?? Infinity) * TYPED_BY);
  useSpeech.setState({ said, index, opened: performance.now(), typing });
  voice = sound ? 'playing' : 'none';
  stopSound =
    sound &&
    playSound(sound, (played) => {
      voice = played ? 'ended' : 'none';
      closeInTime();
    });
  closeInTime();
}

/** As a click does in the game: it finishes the typing, or else goes on to the next bubble. */
export function advance(): void {
  const { said, index, opened, typing } = useSpeech.getState();
  if (performance.now() < opened + typing) {
    useSpeech.setState({ opened: performance.now(), typing: 0 });
    closeInTime();
  } else if (index < said.length) show(said, index + 1);
}

/** Shows these bubbles in turn, in place of any that are showing. One with a sound stays until it ends. */
export function speak(said: readonly Spoken[]): void {
  show(said, 0);
}
