import { type ReactNode, useEffect, useRef } from 'react';
import { type Subject, useCommentFields } from '../../../play/comments/CommentFields';
import { Button } from '../../../ui/Button';
import { addComment } from './comments';

interface Props {
  readonly subject: Subject;
  onClose(): void;
}

export function CommentForm({ subject, onClose }: Props): ReactNode {
  const { fields, read } = useCommentFields(subject);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    form.current?.querySelector('textarea')?.focus();
    form.current?.scrollIntoView({ block: 'nearest' });
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);
  return (
    <form
      ref={form}
      className="tester-form stack"
      aria-label="Comment on this line"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
      onSubmit={(event) => {
        event.preventDefault();
        const comment = read();
        if (!comment) return;
        addComment(comment);
        onClose();
      }}
    >
      {fields}
      <div className="row">
        <Button type="submit" variant="primary">
          Add the comment
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </form>
  );
}
