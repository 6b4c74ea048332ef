import { create } from 'zustand';
import { type CommentsFile, writeComments } from '../../../../formats/comments/write';
import type { Comment } from '../../../../project/comments/comment';
import { newLineId } from '../../../../project/lines/lineIds';
import { keptStep } from '../../../../project/playtests/replay';
import { download, fileNameOf } from '../../../ui/files';
import { readPreference, writePreference } from '../../../ui/preferences';
import { project } from './content';
import { useRun } from './run';

// A tester's comments stay in their browser, so that closing the page loses none.

const KEY = `linepool.comments.${project.name}`;

type Kept = Omit<CommentsFile, 'project'>;

function stored(): Kept | undefined {
  try {
    const { comments, runs } = JSON.parse(readPreference(KEY) ?? '');
    return Array.isArray(comments) && Array.isArray(runs) ? { comments, runs } : undefined;
  } catch {
    return undefined;
  }
}

export const useComments = create<Kept>(() => stored() ?? { comments: [], runs: [] });

/** Some comments are neither in the browser's storage nor in a downloaded file. */
let isAtRisk = false;

function keep(kept: Kept): void {
  const runs = kept.runs.filter(({ playtest }) =>
    kept.comments.some(({ run }) => run?.playtest === playtest),
  );
  const text = JSON.stringify({ comments: kept.comments, runs });
  useComments.setState({ comments: kept.comments, runs });
  writePreference(KEY, text);
  isAtRisk = readPreference(KEY) !== text;
}

export function addComment(comment: Comment): void {
  const { name, playthrough, entries } = useRun.getState();
  const { comments, runs } = useComments.getState();
  const run = {
    playtest: name,
    seed: playthrough.session.seed,
    ...(playthrough.followsScripts && { scripts: true }),
    steps: entries.map(({ step, turn }) => keptStep(project, step, turn)),
  };
  keep({
    comments: [...comments, { comment: newLineId(), ...comment }],
    runs: [...runs.filter(({ playtest }) => playtest !== name), run],
  });
}

export function deleteComment(key: string): void {
  const { comments, runs } = useComments.getState();
  keep({ comments: comments.filter(({ comment }) => comment !== key), runs });
}

export function downloadComments(): void {
  const file = writeComments({ project: project.name, ...useComments.getState() });
  download(`${fileNameOf(project.name)} comments.json`, file);
  isAtRisk = false;
}

// The page may be open in two tabs.
addEventListener('storage', ({ key }) => key === KEY && useComments.setState(stored() ?? {}));
addEventListener('beforeunload', (event) => isAtRisk && event.preventDefault());
