import type { ReactNode } from 'react';
import { splitAddress } from '../../../playback/address';
import { useProject } from '../../state/projectStore';
import { useWorkspace } from '../../state/workspace';
import { ObjectArt } from './ObjectArt';

export default function OpenObjectArt(): ReactNode {
  const path = useWorkspace(({ address = '' }) => splitAddress(address).owner);
  const hasOwnArt = useProject((project) => !project.game && project.objects.has(path));
  return hasOwnArt && <ObjectArt path={path} />;
}
