import type { ReactNode } from 'react';
import { MODE_SUMMARIES } from '../../../markup/modes';
import { parseResponse } from '../../../markup/parseResponse';
import type { Exclusion } from '../../../playback/pickLine';
import type { Check, Happening } from '../../../playback/script/steps';
import type { Asked } from '../../../playback/session';
import { addressLabel } from '../../../project/labels';
import { currentProject } from '../../state/projectStore';
import { valuesText } from './valuesText';

const MAX_LINES = 30;
const MAX_REASONS = 200;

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

function poolReason(asked: Asked, answered: boolean): ReactNode {
  return (
    <>
      <strong>{addressLabel(currentProject(), asked.address)}</strong> {outcomeOf(asked, answered)}
      {asked.out.slice(0, MAX_LINES).map(({ line, why }) => (
        <p key={line.id} className="why-line">
          “{parseResponse(line.text, undefined).body.replace(/(?<=^.{60}).+/su, '…')}” was out:{' '}
          {reasonFor(why)}.
        </p>
      ))}
      {asked.out.length > MAX_LINES && (
        <p className="why-line">So were {asked.out.length - MAX_LINES} more.</p>
      )}
    </>
  );
}

function checkReason(check: Check): ReactNode {
  return (
    <>
      {check.words}: <strong>{check.holds ? 'yes' : 'no'}</strong>
      <p className="why-line">{valuesText(check)}</p>
    </>
  );
}

function reasonsFor(happening: Happening): ReactNode[] {
  // The script of the GUI's commands is Popochiu's, and tells a writer nothing.
  const commands = currentProject().game?.setup?.commandScript;
  if ('key' in happening && happening.key.startsWith(`${commands}#`)) return [];
  if (happening.kind === 'pool')
    return happening.asked.map((asked) => poolReason(asked, asked.address === happening.click.pool));
  if (happening.kind === 'branch') return happening.checks.map(checkReason);
  if (happening.kind === 'effect' && happening.depth > 0) return [happening.words];
  if (happening.kind !== 'passed') return [];
  return [
    <span key="passed" className="muted">
      Left to the game: {happening.words}
    </span>,
  ];
}

/** Each condition that was tested and each pool that was asked, in turn, and what the stage passed over. */
export function Why({ happenings }: { readonly happenings: readonly Happening[] }): ReactNode {
  const reasons = happenings.flatMap(reasonsFor);
  return (
    <ul className="why small" aria-label="Why">
      {reasons.slice(0, MAX_REASONS).map((reason, index) => (
        <li key={index}>{reason}</li>
      ))}
      {reasons.length === 0 && <li>No condition has been settled on the way.</li>}
      {reasons.length > MAX_REASONS && <li>And {reasons.length - MAX_REASONS} more.</li>}
    </ul>
  );
}
