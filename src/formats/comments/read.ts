import { findLine } from '../../project/comments/find';
import { counted } from '../../project/labels';
import type { Project } from '../../project/project';
import type { Change } from '../import/changes';
import type { Merged } from '../import/merge';
import { checkFormat } from '../json';
import { checked } from '../projectFile/checked';
import { commentRow, playtestRow } from '../projectFile/schema';
import * as z from '../zod';
import { COMMENTS_FORMAT, COMMENTS_VERSION, type CommentsFile } from './write';

const fileSchema = z.strictObject({
  format: z.string(),
  version: z.number(),
  project: z.string(),
  comments: z.array(commentRow),
  runs: z.array(playtestRow),
});

export function commentsFromJson(json: unknown): CommentsFile {
  return checked(
    fileSchema,
    checkFormat(json, COMMENTS_FORMAT, COMMENTS_VERSION),
    'its list',
    'file of comments',
  );
}

/** Every new comment is kept, even one whose line is not here. Those that the project has stay as they are. */
export function mergeComments(base: Project, file: CommentsFile): Merged {
  const fresh = file.comments.filter(({ comment }) => !base.comments.has(comment));
  const lost = fresh.filter(({ line, place }) => line !== undefined && !findLine(base.pools, line, place));
  const runs = file.runs.filter(
    ({ playtest, steps }) =>
      fresh.some(({ run }) => run?.playtest === playtest) &&
      steps.length > (base.playtests.get(playtest)?.steps.length ?? 0),
  );
  const notes = [
    file.project !== base.name &&
      `These comments were made on “${file.project}”, and this project is “${base.name}”.`,
    lost.length > 0 &&
      `${counted(lost.length, 'comment')} ${lost.length === 1 ? 'is about a line that is' : 'are about lines that are'} not in this project. Each is kept, with the words that were heard.`,
  ];
  return {
    project: {
      ...base,
      comments: base.comments.withAll(fresh.map(({ comment, ...rest }) => [comment, rest])),
      playtests: base.playtests.withAll(runs.map(({ playtest, ...run }) => [playtest, run])),
    },
    changes: fresh.map(
      ({ place, text, suggestion }): Change => ({
        action: 'added',
        subject: 'comment',
        place,
        after: text || (suggestion ?? ''),
      }),
    ),
    notes: notes.filter((note) => note !== false),
  };
}
