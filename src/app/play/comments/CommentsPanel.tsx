import { CircleCheck } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { commentsInOrder } from '../../../project/comments/find';
import { counted } from '../../../project/labels';
import { useProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Checkbox } from '../../ui/fields';
import { CommentCard } from './CommentCard';

const PAGE = 50;

export default function CommentsPanel(): ReactNode {
  const comments = useProject((project) => project.comments);
  const [withResolved, setWithResolved] = useState(false);
  const [most, setMost] = useState(PAGE);
  const all = useMemo(() => commentsInOrder({ comments }), [comments]);
  const open = all.filter(([, { resolved }]) => !resolved);
  const listed = withResolved ? all : open;
  return (
    <>
      <div className="toolbar">
        <span className="grow muted small">{counted(open.length, 'open comment')}</span>
        <Checkbox checked={withResolved} onChange={({ target }) => setWithResolved(target.checked)}>
          Show resolved ones
        </Checkbox>
      </div>
      {listed.length === 0 ? (
        <EmptyState
          icon={CircleCheck}
          title="Every comment is resolved"
          text="Drop a tester’s file here to take in more."
        />
      ) : (
        <div className="scroll comments">
          {listed.slice(0, most).map(([id, comment]) => (
            <CommentCard key={id} id={id} comment={comment} />
          ))}
          {listed.length > most && (
            <Button variant="quiet" onClick={() => setMost(most + PAGE)}>
              Show {Math.min(PAGE, listed.length - most)} more
            </Button>
          )}
        </div>
      )}
    </>
  );
}
