import {
  AtSign,
  Box,
  CornerDownRight,
  Image,
  KeyRound,
  type LucideIcon,
  MessagesSquare,
  ScrollText,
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
  dialog: MessagesSquare,
  script: ScrollText,
  game: CornerDownRight,
};
