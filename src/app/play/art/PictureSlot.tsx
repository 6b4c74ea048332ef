import { ImagePlus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Picture } from '../../../project/art/pictures';
import type { Edit } from '../../../project/project';
import { tryEdit } from '../../state/tryEdit';
import { usePicture } from '../../state/usePicture';
import { IconButton } from '../../ui/Button';
import { choosePicture } from './addPictures';
import './Art.css';

interface Props {
  readonly label: string;
  /** The key of the picture that it holds. */
  readonly picture: string | undefined;
  /** With no picture, it empties the slot. */
  change(picture: Picture | undefined): Edit;
}

/** Holds one picture. Click it to pick a file, or drop one on it. */
export function PictureSlot({ label, picture, change }: Props): ReactNode {
  const url = usePicture(picture);
  return (
    <div className="picture-slot">
      <button
        type="button"
        aria-label={`${picture ? 'Change' : 'Choose'} the picture: ${label}`}
        onClick={() => choosePicture('Set a picture', change)}
        onDrop={(event) => {
          const [file] = event.dataTransfer.files;
          event.preventDefault();
          if (file) void choosePicture('Set a picture', change, file);
        }}
      >
        {url ? <img src={url} alt="" /> : <ImagePlus aria-hidden />}
        <span className="ellipsis small">{label}</span>
      </button>
      {picture && (
        <IconButton
          small
          icon={X}
          label={`Remove the picture: ${label}`}
          onClick={() => tryEdit('Remove a picture', change(undefined))}
        />
      )}
    </div>
  );
}
