import { useCallback, useEffect, useState } from 'react';
import { allProjects, type Listed } from './manage';

/** Undefined until it has been read. */
export function useProjectList(): [projects: Listed[] | undefined, refresh: () => Promise<void>] {
  const [projects, setProjects] = useState<Listed[]>();
  const refresh = useCallback(() => allProjects().then(setProjects), []);
  useEffect(() => void refresh(), [refresh]);
  return [projects, refresh];
}
