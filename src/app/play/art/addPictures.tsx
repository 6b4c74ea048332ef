import type { Picture } from '../../../project/art/pictures';
import { guessUse, type Use } from '../../../project/art/uses';
import { InputError } from '../../../project/inputError';
import type { Edit } from '../../../project/project';
import { currentProject, edit } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { showDialog } from '../../ui/dialogs';
import { pickFiles } from '../../ui/files';
import { notifyError } from '../../ui/toasts';
import { PicturesDialog } from './PicturesDialog';
import { readPicture } from './readPicture';
import { roomPoint } from './roomPoint';

const ACCEPTED = '.png,.jpg,.jpeg,.webp,.gif,.svg';

/** Asks what each picture is, with a guess filled in. A file that is no picture costs only itself. */
export async function addPictures(files: readonly File[], drop?: DragEvent): Promise<void> {
  if (currentProject().game)
    throw new InputError(
      'This project shows its game’s own art. Add pictures in Godot, and open the game again.',
    );
  const { room } = useStage.getState();
  const target = files.length === 1 && drop?.target instanceof Element ? drop.target : undefined;
  const svg = target?.closest<SVGSVGElement>('svg.room');
  const at = svg && drop ? roomPoint(svg, drop) : undefined;
  const droppedOn = target?.closest<SVGElement>('[data-path]')?.dataset.path;
  const uses: Use[] = [];
  for (const file of files) {
    const picture = await readPicture(file).catch(notifyError);
    if (picture)
      uses.push(guessUse(currentProject(), room, file.name.replace(/\.\w+$/, ''), picture, droppedOn));
  }
  if (uses.length > 0) await showDialog(<PicturesDialog guesses={uses} room={room} at={at} />);
}

export async function pickPictures(): Promise<void> {
  await addPictures(await pickFiles({ accept: ACCEPTED, multiple: true }));
}

/** For a control that already knows what the picture is for. With no file, the writer picks one. */
export async function choosePicture(
  label: string,
  change: (picture: Picture) => Edit,
  dropped?: File,
): Promise<void> {
  try {
    const file = dropped ?? (await pickFiles({ accept: ACCEPTED }))[0];
    if (file) edit(label, change(await readPicture(file)));
  } catch (error) {
    notifyError(error);
  }
}
