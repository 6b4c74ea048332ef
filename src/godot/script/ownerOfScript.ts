import { type ObjectKind, ownerPath } from '../../playback/address';
import type { Script } from './script';

const UNKNOWN_ROOM = 'Imported';

const KINDS: readonly (readonly [kind: ObjectKind, prefix: string, parent: string])[] = [
  ['prop', 'prop_', 'PopochiuProp'],
  ['hotspot', 'hotspot_', 'PopochiuHotspot'],
  ['character', 'character_', 'PopochiuCharacter'],
  ['item', 'inventory_item_', 'PopochiuInventoryItem'],
];

export function pascalCase(name: string): string {
  const words = name.split(/[^\p{L}\p{M}\p{N}]+/u);
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
}

/** The object that a lone script belongs to, going by Popochiu's names for files and folders. */
export function ownerOfScript({ path, parent }: Script): string {
  const parts = path.split(/[\\/]/);
  const stem = (parts.at(-1) ?? '').replace(/\.gd(\.txt)?$/i, '');
  const [kind = 'prop', prefix = ''] =
    KINDS.find((each) => each[2] === parent?.name) ?? KINDS.find((each) => stem.startsWith(each[1])) ?? [];
  const room = parts.includes('rooms') ? parts.slice(0, -1)[parts.lastIndexOf('rooms') + 1] : undefined;
  return ownerPath({
    kind,
    name: pascalCase(stem.startsWith(prefix) ? stem.slice(prefix.length) : stem) || 'Script',
    room: pascalCase(room ?? '') || UNKNOWN_ROOM,
  });
}
