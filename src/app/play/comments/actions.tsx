import { stripBbcode } from '../../../markup/bbcode';
import { parseResponse } from '../../../markup/parseResponse';
import { findLine } from '../../../project/comments/find';
import { counted } from '../../../project/labels';
import { castOf } from '../../../project/library';
import { currentProject, edit } from '../../state/projectStore';
import { showPanel } from '../../state/workspace';
import { showDialog } from '../../ui/dialogs';
import { notify } from '../../ui/toasts';
import { CommentDialog } from './CommentDialog';
import type { Subject } from './CommentFields';

export function commentOn(subject: Subject): void {
  void showDialog(<CommentDialog subject={subject} />);
}

/** For a bubble as it is written, and not as it was heard. */
export function commentOnLine(address: string, lineId: string, bubble: number): void {
  const project = currentProject();
  const { text = '' } = findLine(project.pools, lineId, address)?.line ?? {};
  const parts = parseResponse(text, castOf(project)).bubbles[bubble]?.parts ?? [];
  const words = parts.map((part) => ('text' in part ? part.text : text.slice(part.start, part.end)));
  commentOn({ line: lineId, place: address, heard: stripBbcode(words.join('')) });
}

export async function takeComments(file: File): Promise<void> {
  const [{ commentsFromJson, mergeComments }, { parseJson }, { checkFileSize }] = await Promise.all([
    import('../../../formats/comments/read'),
    import('../../../formats/json'),
    import('../../../formats/limits'),
  ]);
  checkFileSize(file.size);
  const sent = commentsFromJson(parseJson(new Uint8Array(await file.arrayBuffer())));
  const { project, changes, notes } = mergeComments(currentProject(), sent);
  if (changes.length === 0) return notify(`The project already has every comment in ${file.name}.`);
  edit('Take in comments', () => project);
  showPanel('comments');
  notify([`${counted(changes.length, 'comment')} came in.`, ...notes].join(' '), {
    tone: notes.length > 0 ? 'warning' : 'success',
  });
}
