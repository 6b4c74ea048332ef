import { Check, ListVideo, RotateCcw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Comment } from '../../../project/comments/comment';
import { deleteComment, resolveComment } from '../../../project/comments/edits';
import { findLine } from '../../../project/comments/find';
import { acceptSuggestion } from '../../../project/comments/suggestion';
import { addressLabel } from '../../../project/labels';
import { languageName } from '../../../project/languages/languages';
import { currentProject, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { putOnStage } from '../playtests/stageRun';
import './Comments.css';

interface Props {
  readonly id: string;
  readonly comment: Comment;
  /** It stands beside its line, so it need not say where that is. */
  readonly besideLine?: boolean;
}

function byline({ author, written, locale }: Comment): string {
  const date = new Date(written);
  const day = !Number.isNaN(date.getTime()) && date.toLocaleDateString(undefined, { dateStyle: 'medium' });
  return [author, day, locale && `in ${languageName(locale)}`].filter(Boolean).join(' · ');
}

export function CommentCard({ id, comment, besideLine }: Props): ReactNode {
  const { line, place, heard, text, suggestion, resolved, run } = comment;
  const address = useProject(({ pools }) =>
    line === undefined ? place : findLine(pools, line, place)?.address,
  );
  const playtest = useProject(({ playtests }) => run && playtests.get(run.playtest));
  return (
    <article className={resolved ? 'comment resolved' : 'comment'} aria-label={`Comment on “${heard}”`}>
      <p className="muted small">
        {!besideLine && address !== undefined && (
          <button type="button" className="comment-place" onClick={() => openPool(address, { lineId: line })}>
            {addressLabel(currentProject(), address)}
          </button>
        )}
        {byline(comment)}
      </p>
      {address === undefined && <p className="comment-lost small">This line is not in the project.</p>}
      <blockquote dir="auto" className="prose">
        {heard === '' ? <span className="muted">Nothing was said.</span> : heard}
      </blockquote>
      {text !== '' && (
        <p dir="auto" className="comment-text">
          {text}
        </p>
      )}
      {suggestion !== undefined && (
        <p className="comment-suggestion prose" dir="auto">
          <span className="muted small">Suggested: </span>
          {suggestion}
        </p>
      )}
      <div className="row comment-actions">
        {suggestion !== undefined && !resolved && address !== undefined && (
          <Button
            small
            variant="primary"
            onClick={() => tryEdit('Accept a suggestion', acceptSuggestion(id))}
          >
            Accept
          </Button>
        )}
        <Button
          small
          icon={resolved ? RotateCcw : Check}
          onClick={() =>
            tryEdit(resolved ? 'Reopen a comment' : 'Resolve a comment', resolveComment(id, !resolved))
          }
        >
          {resolved ? 'Reopen' : 'Resolve'}
        </Button>
        {playtest && run && (
          <Button
            small
            variant="quiet"
            icon={ListVideo}
            title="Put the run that led here on the stage"
            onClick={() => putOnStage({ ...playtest, steps: playtest.steps.slice(0, run.steps) })}
          >
            Show the run
          </Button>
        )}
        <span className="grow" />
        <IconButton
          small
          icon={Trash2}
          label="Delete the comment"
          onClick={() => tryEdit('Delete a comment', deleteComment(id))}
        />
      </div>
    </article>
  );
}
