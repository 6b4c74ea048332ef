import { InputError } from '../inputError';
import { newLineId } from '../lines/lineIds';
import type { Edit } from '../project';
import type { Comment } from './comment';

export function addComment(comment: Comment): Edit {
  return (project) => {
    if (comment.text.trim() === '' && comment.suggestion === undefined)
      throw new InputError('Write a comment, or suggest other words.');
    return { ...project, comments: project.comments.with(newLineId(), comment) };
  };
}

export function deleteComment(key: string): Edit {
  return (project) => ({ ...project, comments: project.comments.without(key) });
}

export function resolveComment(key: string, isResolved = true): Edit {
  return (project) => {
    const comment = project.comments.get(key);
    if (!comment) return project;
    const { resolved: _, ...open } = comment;
    return {
      ...project,
      comments: project.comments.with(key, isResolved ? { ...open, resolved: true } : open),
    };
  };
}
