import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../../project/labels';
import { Button, IconButton } from '../../../ui/Button';
import { deleteComment, downloadComments, useComments } from './comments';

export function MyComments(): ReactNode {
  const comments = useComments((kept) => kept.comments);
  if (comments.length === 0) return null;
  return (
    <div className="my-comments">
      <details className="grow">
        <summary>{counted(comments.length, 'comment')}</summary>
        <ul aria-label="Your comments">
          {comments.map(({ comment, heard, text, suggestion }) => (
            <li key={comment} className="row">
              <div className="grow" dir="auto">
                <p className="muted ellipsis">{heard}</p>
                <p>{text}</p>
                {suggestion !== undefined && <p>Suggested: {suggestion}</p>}
              </div>
              <IconButton icon={Trash2} label="Delete the comment" onClick={() => deleteComment(comment)} />
            </li>
          ))}
        </ul>
      </details>
      <Button
        variant="primary"
        icon={Download}
        title="Send this file to the writer"
        onClick={downloadComments}
      >
        Download comments
      </Button>
    </div>
  );
}
