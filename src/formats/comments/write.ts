import type { Comment } from '../../project/comments/comment';
import type { Playtest } from '../../project/project';

export const COMMENTS_FORMAT = 'linepool-comments';
export const COMMENTS_VERSION = 1;

/** What a tester sends back from a playable page. */
export interface CommentsFile {
  /** The name of the project that was played. */
  readonly project: string;
  /** By key. Sending the same comment twice adds it once. */
  readonly comments: readonly (Comment & { readonly comment: string })[];
  readonly runs: readonly (Playtest & { readonly playtest: string })[];
}

export function writeComments(file: CommentsFile): string {
  return `${JSON.stringify({ format: COMMENTS_FORMAT, version: COMMENTS_VERSION, ...file })}\n`;
}
