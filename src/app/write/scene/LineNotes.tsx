import { CircleAlert, TriangleAlert, VolumeX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../../project/check';
import { fixProblem } from '../../state/fixProblem';
import { Button } from '../../ui/Button';

interface Props {
  readonly id: string;
  /** Why the latest key or command did nothing. */
  readonly refusal: string | undefined;
  /** Why the game will not say the line as it stands. */
  readonly unheard: string | undefined;
  readonly problems: readonly Problem[];
}

/** Under the last line in view, a refusal would go unseen. */
const bringIntoView = (note: HTMLElement | null): void => void note?.scrollIntoView({ block: 'nearest' });

/** What is wrong with a line, under it. */
export function LineNotes({ id, refusal, unheard, problems }: Props): ReactNode {
  return (
    <div id={id} className="line-notes">
      {refusal && (
        <p ref={bringIntoView} className="line-note error" role="alert">
          <CircleAlert aria-hidden />
          <span>{refusal}</span>
        </p>
      )}
      {unheard && unheard !== refusal && (
        <p className="line-note warning" role="status">
          <VolumeX aria-hidden />
          <span>
            <strong>Not heard in the game.</strong> {unheard}
          </span>
        </p>
      )}
      {problems.map((problem) => (
        <p key={`${problem.span?.start} ${problem.message}`} className={`line-note ${problem.severity}`}>
          {problem.severity === 'error' ? <CircleAlert aria-hidden /> : <TriangleAlert aria-hidden />}
          <span>
            {problem.message}{' '}
            {problem.fixes.map((fix) => (
              <Button key={fix.label} small onClick={() => fixProblem(problem, fix)}>
                <span className="ellipsis">{fix.label}</span>
              </Button>
            ))}
          </span>
        </p>
      ))}
    </div>
  );
}
