import { splitAddress } from '../../playback/address';
import { needsPage, scriptPoolsOf } from '../../project/page/needsPage';
import { useIsPhone } from '../ui/useIsPhone';
import { useProject } from './projectStore';
import { type Shown, useWorkspace } from './workspace';

/**
 * What the middle of the Write view shows. Left to itself, it is the page for an owner with a script, and on a
 * phone, whose keyboard and text selection work better in the page's plain fields than in the editor.
 */
export function useShown(): Shown {
  const address = useWorkspace((state) => state.address ?? '');
  const asked = useWorkspace((state) => state.shown);
  const isPhone = useIsPhone();
  return useProject((project) => {
    if (isPhone && asked === undefined && address !== '') return 'page';
    if (asked !== undefined && asked !== 'pool') return address === '' && asked !== 'names' ? 'pool' : asked;
    const hasScript = asked === undefined && scriptPoolsOf(project, splitAddress(address).owner).length > 0;
    return hasScript || needsPage(project, address) ? 'page' : 'pool';
  });
}
