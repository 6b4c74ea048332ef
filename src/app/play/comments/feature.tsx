import type { ReactNode } from 'react';
import { COMMENTS_FORMAT } from '../../../formats/comments/write';
import type { Drop, Feature } from '../../state/features/registry';
import { useProject } from '../../state/projectStore';
import { deferred } from '../../ui/deferred';

const PoolComments = deferred(() => import('./PoolComments'));

const LineComments = deferred(async () => ({ default: (await import('./LineComments')).LineComments }));
const CommentItem = deferred(async () => ({ default: (await import('./LineComments')).CommentItem }));

const useHasComments = (): boolean => useProject(({ comments }) => comments.size > 0);

function OpenCount(): ReactNode {
  const count = useProject((project) => project.comments)
    .values()
    .filter(({ resolved }) => !resolved).length;
  return count > 0 && <span className="badge">{count}</span>;
}

function AboveEditor(): ReactNode {
  return useHasComments() && <PoolComments />;
}

function UnderLine(): ReactNode {
  return useHasComments() && <LineComments />;
}

async function take({ files }: Drop): Promise<boolean> {
  const heads = await Promise.all(
    files.map((file) =>
      file
        .slice(0, 100)
        .text()
        .catch(() => ''),
    ),
  );
  if (files.length === 0 || !heads.every((head) => head.includes(`"${COMMENTS_FORMAT}"`))) return false;
  for (const file of files) await (await import('./actions')).takeComments(file);
  return true;
}

export const feature: Feature = {
  panels: [
    {
      id: 'comments',
      label: 'Comments',
      order: 45,
      Component: deferred(() => import('./CommentsPanel')),
      Badge: OpenCount,
      isOfUse: ({ comments }) => comments.size > 0,
    },
  ],
  slots: [
    { slot: 'aboveEditor', order: 40, Component: AboveEditor },
    { slot: 'underLine', order: 40, Component: UnderLine },
    { slot: 'lineMenu', order: 40, Component: CommentItem },
  ],
  drops: [{ order: 5, take }],
};
