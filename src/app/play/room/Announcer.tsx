import type { ReactNode } from 'react';
import { stripBbcode } from '../../../markup/bbcode';
import { saidIn, type Turn } from '../../../playback/script/steps';

interface Props {
  readonly turn: Turn | undefined;
  /** Tells one turn from the next, even when they say the same. */
  readonly number: number;
  /** What to tell of a turn that says nothing. */
  readonly silence: string;
}

/** Gives a screen reader each response whole, where the bubble would give it letter by letter. */
export function Announcer({ turn, number, silence }: Props): ReactNode {
  const words = saidIn(turn?.happenings ?? [])
    .map(({ utterance }) => utterance)
    .filter(({ text }) => text !== '')
    .map(({ speaker, emotion, text }) => `${speaker}${emotion && `, ${emotion}`}: ${stripBbcode(text)}`)
    .join(' ');
  return (
    <div className="visually-hidden" role="log" aria-label="Speech">
      {turn && <p key={number}>{words || silence}</p>}
    </div>
  );
}
