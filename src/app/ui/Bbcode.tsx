import type { CSSProperties, ReactNode } from 'react';
import { type Style, styleBbcode } from '../../markup/bbcode';

/** A name or a hex code, so that nothing else reaches a style. */
function colourOf(argument: string): string | undefined {
  const colour = argument.replace(/^"|"$/g, '');
  if (/^#?([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i.test(colour)) return colour.replace(/^#?/, '#');
  return /^[a-z_ ]+$/i.test(colour) ? colour.replace(/[_ ]/g, '') : undefined;
}

function cssOf({ name, argument }: Style, coloured: boolean): CSSProperties {
  if (name === 'b') return { fontWeight: 700 };
  if (name === 'i') return { fontStyle: 'italic' };
  if (name === 'u' || name === 'url') return { textDecoration: 'underline' };
  if (name === 's') return { textDecoration: 'line-through' };
  if (name === 'code') return { fontFamily: 'var(--font-code)' };
  if (name === 'color' && coloured) return { color: colourOf(argument) };
  if (name === 'bgcolor' && coloured) return { backgroundColor: colourOf(argument) };
  if (name === 'font_size' && coloured)
    return { fontSize: `${Math.min(2, Math.max(0.6, Number(argument) / 16 || 1))}em` };
  return {};
}

const MOTIONS = ['wave', 'shake', 'tornado', 'pulse', 'rainbow'];

interface Props {
  readonly text: string;
  /** With colours, sizes and motion. They are chosen for a game's art, so lists do without them. */
  readonly vivid?: boolean;
  /** Code points typed so far. The rest keep their room, unseen. */
  readonly typed?: number;
}

/** Said text, as a player sees it. Pictures and links are never loaded or followed. */
export function Bbcode({ text, vivid = false, typed = Number.POSITIVE_INFINITY }: Props): ReactNode {
  let left = typed;
  return styleBbcode(text).map((run, index) => {
    const letters = [...(run.styles.some(({ name }) => name === 'img') ? '▣' : run.text)];
    const shown = Math.max(0, left);
    left -= letters.length;
    const motion = vivid ? run.styles.findLast(({ name }) => MOTIONS.includes(name))?.name : undefined;
    const style = Object.assign({}, ...run.styles.map((each) => cssOf(each, vivid)));
    return (
      <span key={index} style={style} className={motion && `motion-${motion}`}>
        {letters.slice(0, shown).join('')}
        {shown < letters.length && (
          <span style={{ visibility: 'hidden' }}>{letters.slice(shown).join('')}</span>
        )}
      </span>
    );
  });
}
