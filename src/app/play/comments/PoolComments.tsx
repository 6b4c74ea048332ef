import type { ReactNode } from 'react';
import { commentsInOrder } from '../../../project/comments/find';
import { useProject } from '../../state/projectStore';
import { useWorkspace } from '../../state/workspace';
import { CommentCard } from './CommentCard';

/** The open comments on the pool in the editor. */
export default function PoolComments(): ReactNode {
  const address = useWorkspace((state) => state.address ?? '');
  const comments = useProject((project) => project.comments);
  const lines = useProject(({ pools }) => pools.get(address)?.lines);
  const here = commentsInOrder({ comments }).filter(
    ([, { line, place, resolved }]) =>
      !resolved && (line === undefined ? place === address : lines?.some(({ id }) => id === line)),
  );
  return (
    here.length > 0 && (
      <section className="comments pool-comments" aria-label="Comments on this pool">
        {here.map(([id, comment]) => (
          <CommentCard key={id} id={id} comment={comment} besideLine />
        ))}
      </section>
    )
  );
}
