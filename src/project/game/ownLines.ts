import { isScriptAddress } from '../../playback/address';
import { counted } from '../labels';
import type { Project } from '../project';

const linesAt = ({ pools }: Project, addresses: readonly string[]): number =>
  addresses.reduce((sum, address) => sum + (pools.get(address)?.lines.length ?? 0), 0);

/** "40 lines in 9 pools", which leaves out the lines that stand in the game's own files. */
export function pooledInWords(project: Project): string {
  const addresses = project.pools.keys().filter((address) => !isScriptAddress(address));
  return `${counted(linesAt(project, addresses), 'line')} in ${counted(addresses.length, 'pool')}`;
}

/** "12 lines in the game’s own scripts and scenes". Undefined when there are none. */
export function ownLinesInWords(project: Project, addresses = project.pools.keys()): string | undefined {
  const count = linesAt(project, addresses.filter(isScriptAddress));
  return count > 0 ? `${counted(count, 'line')} in the game’s own scripts and scenes` : undefined;
}
