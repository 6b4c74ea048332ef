import { useMemo, useSyncExternalStore } from 'react';
import { scriptPartOf } from '../../../playback/address';
import { layOutPage, onlyWordsChanged } from '../../../project/page/layOutPage';
import type { PageOptions, PageRow } from '../../../project/page/rows';
import { currentProject, useProjectStore } from '../../state/projectStore';

const QUIET_MILLISECONDS = 600;
/** Conditions and effects quote these. */
const QUOTED_PARTS = ['options', 'description'];

/** A page's rows. Typing leaves them as they are, so a keystroke draws one row however long the page is. */
export function useRows(path: string, { onlyScript, blanks, staging }: PageOptions): readonly PageRow[] {
  const source = useMemo(() => {
    let seen = currentProject();
    let rows: readonly PageRow[] | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const read = (): readonly PageRow[] => {
      const project = currentProject();
      if (project !== seen && !onlyWordsChanged(seen, project)) rows = undefined;
      seen = project;
      rows ??= layOutPage(project, path, { onlyScript, blanks, staging });
      return rows;
    };
    const subscribe = (changed: () => void): (() => void) => {
      const stop = useProjectStore.subscribe(({ project }, before) => {
        changed();
        const keys = project.pools.changedKeys(before.project.pools);
        if (!keys.some((key) => QUOTED_PARTS.includes(scriptPartOf(key) ?? ''))) return;
        clearTimeout(timer);
        timer = setTimeout(() => {
          rows = undefined;
          changed();
        }, QUIET_MILLISECONDS);
      });
      return () => {
        clearTimeout(timer);
        stop();
      };
    };
    return { read, subscribe };
  }, [path, onlyScript, blanks, staging]);
  return useSyncExternalStore(source.subscribe, source.read);
}
