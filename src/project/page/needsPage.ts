import { isScriptAddress, parseOwner, scriptPartOf, splitAddress } from '../../playback/address';
import type { Project } from '../project';
import { firstAddressOf, poolsOf } from '../verbs/verbState';

/** Its lines stand in a script, so only a page can show them in their place. */
export function standsInScript(project: Project, address: string): boolean {
  return isScriptAddress(address) || project.pools.get(address)?.replaces !== undefined;
}

/** The addresses of the lines in an owner's script. A description alone makes no script. */
export function scriptPoolsOf(project: Project, owner: string): string[] {
  return poolsOf(project, owner).filter(
    (address) => standsInScript(project, address) && scriptPartOf(address) !== 'description',
  );
}

/** Whether the single-pool editor has no way to show what is at an address. */
export function needsPage(project: Project, address: string): boolean {
  const kind = parseOwner(splitAddress(address).owner)?.kind;
  return kind === 'dialog' || kind === 'script' || standsInScript(project, address);
}

/** Where the single-pool editor opens for an owner. */
export function firstInEditor(project: Project, owner: string): string {
  const pools = poolsOf(project, owner).filter((address) => !standsInScript(project, address));
  return firstAddressOf(project, owner, pools);
}
