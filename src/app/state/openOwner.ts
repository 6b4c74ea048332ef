import { firstAddressOf } from '../../project/verbState';
import { currentProject } from './projectStore';
import { openPool, type Reveal } from './workspace';

/** Opens an object, a room, a phrase or the game at its first pool. */
export function openOwner(owner: string, reveal?: Reveal): void {
  openPool(firstAddressOf(currentProject(), owner), reveal);
}
