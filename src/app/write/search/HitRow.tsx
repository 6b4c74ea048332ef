import { Fragment, type ReactNode } from 'react';
import { parseOwner, splitAddress } from '../../../playback/address';
import { addressLabel } from '../../../project/labels';
import type { Project } from '../../../project/project';
import type { Hit } from '../../../project/search/find';
import { type Substitute, substituteFor } from '../../../project/search/replace';

/** A line with more matches than this shows the rest unmarked. */
const MAX_MARKS = 100;

interface Props {
  readonly project: Project;
  readonly hit: Hit;
  /** The row previews it. */
  readonly substitute: Substitute | undefined;
  readonly skipped: boolean;
  onOpen(): void;
  onToggle(): void;
}

export function HitRow({ project, hit, substitute, skipped, onOpen, onToggle }: Props): ReactNode {
  const { text } = hit.line;
  const marked = hit.matches.slice(0, MAX_MARKS);
  const inserted = substitute && !skipped ? substituteFor(project, hit, substitute) : undefined;
  const owner = parseOwner(splitAddress(hit.address).owner);
  const room = owner?.kind === 'prop' || owner?.kind === 'hotspot' ? `${owner.room} · ` : '';
  const place = room + addressLabel(project, hit.address);
  return (
    <div className="hit">
      {substitute && (
        <input type="checkbox" aria-label={`Replace in “${text}”`} checked={!skipped} onChange={onToggle} />
      )}
      <button type="button" onClick={onOpen}>
        <span className="prose">
          {marked.map(({ start, end }, index) => (
            <Fragment key={start}>
              {text.slice(marked[index - 1]?.end ?? 0, start)}
              {inserted === undefined ? (
                <mark>{text.slice(start, end)}</mark>
              ) : (
                <del>{text.slice(start, end)}</del>
              )}
              {inserted && <ins>{inserted}</ins>}
            </Fragment>
          ))}
          {text.slice(marked.at(-1)?.end ?? 0)}
        </span>
        <span className="muted small ellipsis" title={place}>
          {place}
        </span>
      </button>
    </div>
  );
}
