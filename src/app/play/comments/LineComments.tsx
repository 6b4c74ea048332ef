import { MessageSquarePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { openCommentsOn } from '../../../project/comments/find';
import { usePageRow } from '../../state/features/pageRow';
import { useProject } from '../../state/projectStore';
import { MenuItem } from '../../ui/Menu';
import { commentOnLine } from './actions';
import { CommentCard } from './CommentCard';

/** The open comments on a line of the scene page, under its first bubble. */
export function LineComments(): ReactNode {
  const row = usePageRow();
  const lineId = row?.kind === 'line' && row.bubble === 0 ? row.lineId : undefined;
  const comments = useProject((project) => openCommentsOn(project, lineId ?? ''));
  return (
    comments.length > 0 && (
      <div className="comments line-comments">
        {comments.map(([id, comment]) => (
          <CommentCard key={id} id={id} comment={comment} besideLine />
        ))}
      </div>
    )
  );
}

export function CommentItem(): ReactNode {
  const row = usePageRow();
  if (row?.kind !== 'line' || row.lineId === undefined) return null;
  const { address, lineId, bubble } = row;
  return (
    <MenuItem icon={MessageSquarePlus} onClick={() => commentOnLine(address, lineId, bubble)}>
      Comment…
    </MenuItem>
  );
}
