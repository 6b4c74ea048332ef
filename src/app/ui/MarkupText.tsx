import type { ReactNode } from 'react';
import type { Cast } from '../../markup/cast';
import { marksOf } from '../../markup/marks';
import { parseResponse } from '../../markup/parseResponse';
import './marks.css';

interface Props {
  readonly text: string;
  /** Undefined for a line of a phrase. */
  readonly cast: Cast | undefined;
}

/** A line as it is written, with its markup coloured as in the editor. */
export function MarkupText({ text, cast }: Props): ReactNode {
  const pieces: ReactNode[] = [];
  let position = 0;
  for (const { kind, start, end } of marksOf(parseResponse(text, cast))) {
    pieces.push(
      text.slice(position, start),
      <span key={start} className={`mark-${kind}`}>
        {text.slice(start, end)}
      </span>,
    );
    position = end;
  }
  return [...pieces, text.slice(position)];
}
