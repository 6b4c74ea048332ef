import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Sound } from '../../play/room/sound';
import { IconButton } from '../../ui/Button';
import { togglePlaying, usePlaying } from './player';

interface Props {
  readonly file: string;
  /** What it plays, as in "take 2". */
  readonly subject: string;
  readonly read?: Sound['read'];
  readonly tabIndex?: number;
}

export function PlayButton({ file, subject, read, tabIndex }: Props): ReactNode {
  const isPlaying = usePlaying(({ key }) => key === file);
  return (
    <IconButton
      small
      icon={isPlaying ? Square : Play}
      label={`${isPlaying ? 'Stop' : 'Play'} ${subject}`}
      tabIndex={tabIndex}
      onClick={() => togglePlaying(file, read)}
    />
  );
}
