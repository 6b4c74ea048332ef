import type { ReactNode } from 'react';
import { addComment } from '../../../project/comments/edits';
import { tryEdit } from '../../state/tryEdit';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { type Subject, useCommentFields } from './CommentFields';

export function CommentDialog({ subject }: { readonly subject: Subject }): ReactNode {
  const close = useCloseDialog();
  const { fields, read } = useCommentFields(subject);
  return (
    <Dialog
      title="Comment on this line"
      size="small"
      onSubmit={() => {
        const comment = read();
        if (comment && tryEdit('Add a comment', addComment(comment))) close();
      }}
      footer={
        <Button variant="primary" type="submit">
          Add the comment
        </Button>
      }
    >
      {fields}
    </Dialog>
  );
}
