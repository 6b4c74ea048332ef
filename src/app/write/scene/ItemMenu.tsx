import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { ANY_ITEM, itemPath, itemVerb, joinAddress, splitAddress } from '../../../playback/address';
import { itemNames } from '../../../project/library';
import { currentProject } from '../../state/projectStore';
import { IconButton } from '../../ui/Button';
import { Menu, MenuItem } from '../../ui/Menu';
import { writeFor } from './lineActions';

function Items({ owner }: { readonly owner: string }): ReactNode {
  const items = itemNames(currentProject()).filter((item) => itemPath(item) !== owner);
  if (items.length === 0) return <p className="muted padded">There is no other item.</p>;
  return items.map((item) => (
    <MenuItem key={item} onClick={() => writeFor(joinAddress(owner, itemVerb(item)))}>
      Use {item}
    </MenuItem>
  ));
}

/** Beside “Use any item”. A blank for every item on every thing would bury the page. */
export function ItemMenu({ address }: { readonly address: string }): ReactNode {
  const { owner, verb } = splitAddress(address);
  if (verb !== ANY_ITEM) return null;
  return (
    <Menu align="end" trigger={<IconButton small icon={KeyRound} label="Write for one item" />}>
      <Items owner={owner} />
    </Menu>
  );
}
