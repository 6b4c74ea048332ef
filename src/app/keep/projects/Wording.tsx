import { diffWordsWithSpace } from 'diff';
import type { ReactNode } from 'react';

interface Props {
  readonly text: string | undefined;
  /** The other side. The words that it lacks are marked. */
  readonly against: string | undefined;
  /** Stands in for a side that has nothing. */
  readonly absent: string;
}

const MAX_SHOWN = 2000;
const MAX_EDITS = 200;

const clipped = (text: string): string => (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);

/** One side of a comparison. */
export function Wording({ text, against, absent }: Props): ReactNode {
  if (text === undefined) return <span className="muted wording-absent">{absent}</span>;
  const parts =
    against === undefined
      ? undefined
      : diffWordsWithSpace(clipped(against), clipped(text), { maxEditLength: MAX_EDITS });
  return (
    <span className="prose">
      {parts?.map(
        ({ value, added, removed }, index) => !removed && (added ? <mark key={index}>{value}</mark> : value),
      ) ?? clipped(text)}
    </span>
  );
}
