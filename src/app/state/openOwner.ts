import { parseOwner } from '../../playback/address';
import { firstAddressOf } from '../../project/verbs/verbState';
import { currentProject } from './projectStore';
import { type Reveal, type Shown, useWorkspace, WRITE_VIEW } from './workspace';

const WITH_PAGES = ['room', 'character', 'dialog', 'script'];

/** Opens a room, a character or a dialog at its page, and anything else at its first pool. */
export function openOwner(owner: string, reveal?: Reveal, asked?: Shown): void {
  const shown = asked ?? (WITH_PAGES.includes(parseOwner(owner)?.kind ?? '') ? 'page' : undefined);
  useWorkspace.setState({
    view: WRITE_VIEW,
    address: firstAddressOf(currentProject(), owner),
    shown,
    reveal,
  });
}
