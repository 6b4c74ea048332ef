import { splitAddress } from '../../playback/address';
import { needsPage, scriptPoolsOf } from '../../project/page/needsPage';
import { useProject } from './projectStore';
import { type Shown, useWorkspace } from './workspace';

/** What the middle of the Write view shows. Left to itself, it is the page only for an owner with a script. */
export function useShown(): Shown {
  const address = useWorkspace((state) => state.address ?? '');
  const asked = useWorkspace((state) => state.shown);
  return useProject((project) => {
    if (asked !== undefined && asked !== 'pool') return address === '' && asked !== 'names' ? 'pool' : asked;
    const hasScript = asked === undefined && scriptPoolsOf(project, splitAddress(address).owner).length > 0;
    return hasScript || needsPage(project, address) ? 'page' : 'pool';
  });
}
