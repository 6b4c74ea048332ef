import { type Owner, parseOwner, splitAddress } from '../../../playback/address';
import { useWorkspace } from '../../state/workspace';

export interface OpenObject extends Owner {
  readonly path: string;
  readonly address: string;
  readonly verb: string;
}

/** The owner of the pool in the editor. */
export function openObject(): OpenObject | undefined {
  const { address = '' } = useWorkspace.getState();
  const { owner: path, verb } = splitAddress(address);
  const owner = parseOwner(path);
  return owner && { ...owner, path, address, verb };
}
