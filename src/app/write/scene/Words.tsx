import type { ReactNode } from 'react';
import type { Cast } from '../../../markup/cast';
import { marksOf } from '../../../markup/marks';
import type { Span } from '../../../markup/tree';
import { allParts } from '../../../markup/walk';
import { prepareLine } from '../../../playback/prepare';
import type { Line } from '../../../project/project';
import '../../ui/marks.css';

export interface Underline extends Span {
  readonly style: 'spelling' | 'warning' | 'error';
}

interface Props {
  readonly line: Line;
  readonly cast: Cast | undefined;
  /** The part of the line's text to show. */
  readonly span: Span;
  readonly underlines?: readonly Underline[];
}

/** A bubble's words, with markup coloured, gaps as chips and mistakes underlined. Every letter keeps its width. */
export function Words({ line, cast, span, underlines = [] }: Props): ReactNode {
  const { response } = prepareLine(line, cast);
  const classes = new Array<string>(line.text.length).fill('');
  for (const { kind, start, end } of marksOf(response)) classes.fill(`mark-${kind}`, start, end);
  for (const { style, start, end } of underlines)
    for (let index = start; index < Math.min(end, classes.length); index++)
      classes[index] += ` under-${style}`;
  for (const part of line.game?.gaps ? allParts(response) : []) {
    if (part.kind === 'variable' && line.game?.gaps?.includes(part.variable.name))
      classes.fill('gap', part.start, part.end);
  }
  const pieces: ReactNode[] = [];
  for (let start = span.start, end = start + 1; start < span.end; start = end++) {
    const className = classes[start];
    const endsGap = (): boolean => className === 'gap' && line.text[end - 1] === '}';
    while (end < span.end && classes[end] === className && !endsGap()) end++;
    const text = line.text.slice(start, end);
    pieces.push(
      className ? (
        <span key={start} className={className}>
          {className === 'gap' ? <Gap text={text} /> : text}
        </span>
      ) : (
        text
      ),
    );
  }
  return pieces;
}

function Gap({ text }: { readonly text: string }): ReactNode {
  const name = text.indexOf('$') + 1;
  return (
    <>
      <span className="gap-sign">{text.slice(0, name)}</span>
      {text.slice(name, -1)}
      <span className="gap-sign">{text.slice(-1)}</span>
    </>
  );
}
