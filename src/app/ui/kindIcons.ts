import {
  AtSign,
  Box,
  CornerDownRight,
  Image,
  KeyRound,
  type LucideIcon,
  SquareDashed,
  UserRound,
} from 'lucide-react';
import type { OwnerKind } from '../../playback/address';

export const KIND_ICONS: Readonly<Record<OwnerKind, LucideIcon>> = {
  room: Image,
  prop: Box,
  hotspot: SquareDashed,
  character: UserRound,
  item: KeyRound,
  phrase: AtSign,
  game: CornerDownRight,
};
