import { checkFileSize } from '../../../formats/limits';
import { type Picture, pictureOf } from '../../../project/art/pictures';
import { InputError } from '../../../project/inputError';

/** A larger file is packed again, since it is saved inside the project. */
const MAX_KEPT_BYTES = 600_000;
const MAX_PIXELS = 2560;

const dataAddress = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

function typeOf({ type, name }: File): string {
  if (type.startsWith('image/')) return type;
  // Browsers tell the other kinds by their content.
  return /\.svg$/i.test(name) ? 'image/svg+xml' : 'image/png';
}

async function repacked(image: HTMLImageElement): Promise<string> {
  const scale = Math.min(1, MAX_PIXELS / Math.max(image.naturalWidth, image.naturalHeight));
  const canvas = new OffscreenCanvas(
    Math.ceil(image.naturalWidth * scale),
    Math.ceil(image.naturalHeight * scale),
  );
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return dataAddress(await canvas.convertToBlob({ type: 'image/webp', quality: 0.88 }));
}

/** Its size stays that of the file even when it is packed smaller, so that pictures keep to one scale. */
export async function readPicture(file: File): Promise<Picture> {
  checkFileSize(file.size, file.name);
  const original = await dataAddress(new Blob([file], { type: typeOf(file) }));
  const image = Object.assign(new Image(), { src: original });
  await image.decode().catch(() => {
    throw new InputError(`“${file.name}” is damaged, or is not a PNG, JPEG, WebP, GIF or SVG picture.`);
  });
  const smaller = file.size > MAX_KEPT_BYTES ? await repacked(image) : original;
  // An SVG may have no size of its own.
  return pictureOf(smaller.length < original.length ? smaller : original, [
    image.naturalWidth || 300,
    image.naturalHeight || 150,
  ]);
}
