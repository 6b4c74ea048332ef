import { MessageSquarePlus, MousePointerClick } from 'lucide-react';
import { Fragment, memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { stripBbcode } from '../../../../markup/bbcode';
import { type Said, saidIn, type Turn } from '../../../../playback/script/steps';
import { turnLabel } from '../../../../project/playtests/label';
import type { Subject } from '../../../play/comments/CommentFields';
import { SaidLine } from '../../../play/room/SaidLine';
import { Bbcode } from '../../../ui/Bbcode';
import { IconButton } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { CommentForm } from './CommentForm';
import { useComments } from './comments';
import { project } from './content';
import { type Run, useRun } from './run';

export const SILENCE = 'Nothing is said.';

function CommentButton({
  subject,
  children,
}: {
  subject: Subject;
  children(button: ReactNode): ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isHere = ({ line, heard, run }: Subject): boolean =>
    line === subject.line && heard === subject.heard && JSON.stringify(run) === JSON.stringify(subject.run);
  const has = useComments(({ comments }) => comments.some(isHere));
  return (
    <>
      {children(
        <IconButton
          icon={MessageSquarePlus}
          className={has ? 'commented' : undefined}
          label="Comment on this line"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />,
      )}
      {isOpen && <CommentForm subject={subject} onClose={() => setOpen(false)} />}
    </>
  );
}

interface RowProps {
  readonly entry: Run['entries'][number];
  readonly number: number;
  readonly asked: Turn['waiting'];
}

const Row = memo(function Row({ entry: { step, turn }, number, asked }: RowProps): ReactNode {
  const playtest = useRun((run) => run.name);
  const clicked = step.kind === 'click' ? step.address : 'game';
  const subjectOf = (heard: string, line?: string, place = clicked): Subject => ({
    ...(line !== undefined && { line }),
    place,
    heard: stripBbcode(heard),
    ...(step.locale && { locale: step.locale }),
    run: { playtest, steps: number },
  });
  const said = saidIn([...turn.before, ...turn.happenings]);
  const offered = turn.happenings.findLast((each) => each.kind === 'choice');
  const lineOf = ({ utterance, line, pool }: Said): ReactNode => (
    <CommentButton subject={subjectOf(utterance.text, line, pool)}>
      {(button) => <SaidLine utterance={utterance}>{button}</SaidLine>}
    </CommentButton>
  );
  const aside = (words: ReactNode, subject: Subject): ReactNode => (
    <CommentButton subject={subject}>
      {(button) => (
        <div className="said">
          <p className="grow muted">{words}</p>
          <span className="said-actions">{button}</span>
        </div>
      )}
    </CommentButton>
  );
  return (
    <li>
      <p className="muted small">{turnLabel(project, step, asked)}</p>
      {said.map((each, index) => (
        <Fragment key={index}>{lineOf(each)}</Fragment>
      ))}
      {said.length === 0 && step.kind === 'click' && !turn.waiting && aside(SILENCE, subjectOf(''))}
      {offered && offered.options.length > 0 && (
        <details>
          <summary className="muted small">Comment on an option</summary>
          {offered.options.map(({ text, line }, index) => (
            <Fragment key={index}>
              {aside(<Bbcode text={text} />, subjectOf(text, line, offered.dialog))}
            </Fragment>
          ))}
        </details>
      )}
    </li>
  );
});

/** All that has been heard, with a way to comment on each line. */
export function History(): ReactNode {
  const entries = useRun((run) => run.entries);
  const name = useRun((run) => run.name);
  const scroller = useRef<HTMLDivElement>(null);
  // The start of the newest entry, since a cutscene is read from its top.
  useEffect(() => {
    const newest = scroller.current?.querySelector<HTMLElement>(`ol > :nth-child(${entries.length})`);
    if (newest) scroller.current?.scrollTo({ top: newest.offsetTop });
  }, [entries]);
  if (entries.length === 0) {
    return (
      <EmptyState
        icon={MousePointerClick}
        title="Click something in the room"
        text="What you hear is written down here. Comment on any line, then download your comments and send them to the writer."
      />
    );
  }
  return (
    <div ref={scroller} className="scroll history">
      <ol key={name} aria-label="Transcript">
        {entries.map((entry, index) => (
          <Row key={index} entry={entry} number={index + 1} asked={entries[index - 1]?.turn.waiting} />
        ))}
      </ol>
    </div>
  );
}
