import type { ReactNode } from 'react';
import { MODE_SUMMARIES } from '../../../markup/modes';
import { parseResponse } from '../../../markup/parseResponse';
import type { Exclusion } from '../../../playback/pickLine';
import type { Asked } from '../../../playback/session';
import { addressLabel } from '../../../project/labels';
import { currentProject } from '../../state/projectStore';
import type { Entry } from '../../state/stageStore';

const MAX_LINES = 30;

function reasonFor(why: Exclusion): ReactNode {
  if (why.kind === 'condition')
    return (
      <>
        <code className="mark-name">{why.part}</code> did not hold
      </>
    );
  if (why.kind === 'else') return 'a line with #if could be picked';
  return why.kind === 'spent' ? 'it is said only once, and has been' : 'its weight is 0';
}

function outcomeOf({ address, lineCount, out }: Asked, answered: boolean): string {
  const mode = currentProject().pools.get(address)?.mode;
  if (answered) return `answered. ${mode ? MODE_SUMMARIES[mode] : ''}`;
  if (!lineCount) return 'has no lines.';
  return out.length === lineCount ? 'had no line that could be picked.' : 'picked a line that said nothing.';
}

/** Which pools were asked, which one answered, and which lines were out. */
export function Why({
  entry: { click, trace },
}: {
  readonly entry: Extract<Entry, { kind: 'click' }>;
}): ReactNode {
  return (
    <ul className="why small" aria-label="Why">
      {trace.map((asked) => (
        <li key={asked.address}>
          <strong>{addressLabel(currentProject(), asked.address)}</strong>{' '}
          {outcomeOf(asked, asked.address === click.pool)}
          {asked.out.slice(0, MAX_LINES).map(({ line, why }) => (
            <p key={line.id} className="why-line">
              “{parseResponse(line.text, undefined).body.replace(/(?<=^.{60}).+/su, '…')}” was out:{' '}
              {reasonFor(why)}.
            </p>
          ))}
          {asked.out.length > MAX_LINES && (
            <p className="why-line">So were {asked.out.length - MAX_LINES} more.</p>
          )}
        </li>
      ))}
    </ul>
  );
}
