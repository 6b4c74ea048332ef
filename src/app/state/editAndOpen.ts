import type { Edit } from '../../project/project';
import { edit } from './projectStore';
import { useWorkspace } from './workspace';

/** For an edit that gives the open pool another address. */
export function editAndOpen(label: string, change: Edit, address: string | undefined): void {
  edit(label, change);
  useWorkspace.setState({ address });
}
