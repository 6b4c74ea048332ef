import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../../project/check';
import { addressLabel } from '../../../project/labels';
import { fixProblem } from '../../state/fixProblem';
import { currentProject } from '../../state/projectStore';
import { openPool } from '../../state/workspace';
import { Button } from '../../ui/Button';
import './ProblemRow.css';

export function ProblemRow({
  problem,
  withPool,
}: {
  readonly problem: Problem;
  readonly withPool?: boolean;
}): ReactNode {
  const { address, lineId, lineIndex, locale, span, severity, message, fixes } = problem;
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  const place = [
    withPool && addressLabel(currentProject(), address),
    lineIndex !== undefined && `line ${lineIndex + 1}`,
    locale && `in ${locale}`,
  ];
  return (
    <div className={`problem ${severity}`}>
      <Icon role="img" aria-hidden={false} aria-label={severity} />
      <div className="grow">
        <button
          type="button"
          className="problem-text"
          onClick={() => openPool(address, { lineId, span: locale ? undefined : span })}
        >
          {message} <span className="muted small">{place.filter(Boolean).join(', ')}</span>
        </button>
        {fixes.length > 0 && (
          <div className="problem-fixes">
            {fixes.map((fix) => (
              <Button key={fix.label} small onClick={() => fixProblem(problem, fix)}>
                <span className="ellipsis">{fix.label}</span>
              </Button>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
