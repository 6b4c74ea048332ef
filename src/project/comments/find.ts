import type { Line, Pool, Project } from '../project';
import type { Table } from '../table';
import type { Comment } from './comment';

export interface FoundLine {
  readonly address: string;
  readonly line: Line;
}

/** Looks in `likely` first, since a line seldom moves. */
export function findLine(pools: Table<Pool>, id: string | undefined, likely = ''): FoundLine | undefined {
  const within = (address: string): FoundLine | undefined => {
    const line = pools.get(address)?.lines.find((each) => each.id === id);
    return line && { address, line };
  };
  if (id === undefined) return undefined;
  return within(likely) ?? within(pools.keys().find(within) ?? '');
}

/** Oldest first, each with its key. */
export function commentsInOrder({ comments }: Pick<Project, 'comments'>): [string, Comment][] {
  return [...comments].sort(([, one], [, other]) => one.written.localeCompare(other.written));
}

const byLine = new WeakMap<Table<Comment>, Map<string | undefined, [string, Comment][]>>();
const NONE: readonly [string, Comment][] = [];

/** A line's unresolved comments. The list stays the same while the comments do. */
export function openCommentsOn(project: Project, lineId: string): readonly [string, Comment][] {
  let groups = byLine.get(project.comments);
  if (!groups) {
    groups = new Map();
    for (const entry of commentsInOrder(project)) {
      const { line, resolved } = entry[1];
      if (!resolved) groups.set(line, [...(groups.get(line) ?? []), entry]);
    }
    byLine.set(project.comments, groups);
  }
  return groups.get(lineId) ?? NONE;
}
