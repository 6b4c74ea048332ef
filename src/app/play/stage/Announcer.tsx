import type { ReactNode } from 'react';
import { stripBbcode } from '../../../markup/bbcode';
import { useStage } from '../../state/stageStore';
import { silenceAt } from './silence';

/** Gives a screen reader each response whole, where the bubble would give it letter by letter. */
export function Announcer(): ReactNode {
  const entries = useStage((state) => state.entries);
  const latest = entries.at(-1);
  const bubbles = latest?.kind === 'click' ? latest.click.said.filter(({ text }) => text !== '') : undefined;
  const words = bubbles
    ?.map(({ speaker, emotion, text }) => `${speaker}${emotion && `, ${emotion}`}: ${stripBbcode(text)}`)
    .join(' ');
  return (
    <div className="visually-hidden" role="log" aria-label="Speech">
      {latest?.kind === 'click' && <p key={entries.length}>{words || silenceAt(latest.address)}</p>}
    </div>
  );
}
