import { GAME, isPhrase, itemOfVerb, itemPath, splitAddress } from '../../playback/address';
import type { Project } from '../../project/project';
import { firstAddressOf, poolsOf } from '../../project/verbs/verbState';
import { useProjectStore } from '../state/projectStore';
import { useWorkspace, WRITE_VIEW } from '../state/workspace';
import { readPreference, writePreference } from '../ui/preferences';

const MAX_COMPARED = 300;

const placeKey = (id: string): string => `linepool.place.${id}`;
const shownKey = (id: string): string => `linepool.shown.${id}`;
const KEPT_SHOWN = ['pool', 'page', 'script'] as const;

function canOpen(project: Project, address: string): boolean {
  if (project.pools.has(address)) return true;
  const { owner, verb } = splitAddress(address);
  const item = itemOfVerb(verb);
  if (isPhrase(address) || (item !== undefined && !project.objects.has(itemPath(item)))) return false;
  return owner === GAME || project.objects.has(owner);
}

/** The object with the most pools, among the first few hundred, shows best what a project is like. */
function firstAddress(project: Project): string | undefined {
  const paths = project.objects.keys();
  const things = paths.filter(
    (path) => path.split('/').length > 2 && !project.objects.get(path)?.unclickable,
  );
  const [owner] = (things.length > 0 ? things : paths)
    .slice(0, MAX_COMPARED)
    .map((path) => ({ path, pools: poolsOf(project, path).length }))
    .sort((a, b) => b.pools - a.pools);
  return owner ? firstAddressOf(project, owner.path) : project.pools.keys()[0];
}

/** Keeps the editor on something that exists, and returns to it after a reload. */
export function followProject(): void {
  useProjectStore.subscribe(({ id, project }, before) => {
    const opened = id !== before.id;
    if (opened || project.name !== before.project.name) document.title = `${project.name} – Linepool`;
    const address = opened ? readPreference(placeKey(id)) : useWorkspace.getState().address;
    const kept = address !== undefined && canOpen(project, address) ? address : firstAddress(project);
    const shown =
      opened && kept === address
        ? KEPT_SHOWN.find((each) => each === readPreference(shownKey(id)))
        : undefined;
    if (opened) useWorkspace.setState({ address: kept, shown, view: WRITE_VIEW, reveal: undefined });
    else if (kept !== address) useWorkspace.setState({ address: kept, shown });
  });
  useWorkspace.subscribe(({ address, shown }, before) => {
    const { id } = useProjectStore.getState();
    if (address !== undefined && address !== before.address) writePreference(placeKey(id), address);
    if (shown !== before.shown) writePreference(shownKey(id), shown ?? '');
  });
}
