import { counted } from '../../project/labels';

/** One thing that an import does to a project. It never removes anything. */
export interface Change {
  readonly action: 'added' | 'changed' | 'moved';
  readonly subject: 'line' | 'translation' | 'pool' | 'object' | 'variable' | 'comment';
  /** A pool's address, an object's path or a variable's name. */
  readonly place: string;
  readonly locale?: string;
  /** For a line that moved, its old pool. */
  readonly before?: string;
  readonly after: string;
}

const SUBJECTS = ['line', 'translation', 'pool', 'object', 'variable', 'comment'] as const;

/** `7 lines added`, `1 pool changed`, and so on. */
export function countChanges(changes: readonly Change[]): string[] {
  return SUBJECTS.flatMap((subject) =>
    (['added', 'changed', 'moved'] as const).flatMap((action) => {
      const count = changes.reduce(
        (sum, each) => sum + Number(each.subject === subject && each.action === action),
        0,
      );
      return count > 0 ? [`${counted(count, subject)} ${action}`] : [];
    }),
  );
}
