import type { Rectangle, Size } from '../../project/art/look';
import { InputError } from '../../project/inputError';
import { memo } from '../memo';
import type { GameFiles } from '../resource/gameFiles';
import { type ResourceFile, referredSection, type Written } from '../resource/resourceFile';
import { propertiesOf } from '../resource/sections';
import { asDictionary, asList, asNumbers, asText, type Properties } from '../resource/value';
import { pictureSize } from './pictureSize';

const MAX_ATLAS_DEPTH = 8;

export interface Texture {
  /** A `res://` path. */
  readonly picture: string;
  readonly size: Size;
  readonly region: Rectangle;
}

export interface Resource {
  readonly properties: Properties;
  readonly file: ResourceFile;
}

/** Finds the pictures behind a game's textures. */
export class Textures {
  constructor(private readonly files: GameFiles) {}

  /** A resource that is embedded, or in a text file of its own. */
  async resource(written: Written): Promise<Resource | undefined> {
    const section = referredSection(written);
    if (section?.name !== 'ext_resource')
      return section && { properties: section.properties, file: written.file };
    const path = await this.files.external(section, written.file.path);
    if (!path.endsWith('.tres')) return undefined;
    const file = await this.files.resource(path);
    return { properties: propertiesOf(file.sections, 'resource'), file };
  }

  async texture(written: Written | undefined, depth = 0): Promise<Texture | undefined> {
    const section = written && referredSection(written);
    if (!written || !section || depth > MAX_ATLAS_DEPTH) return undefined;
    const resource = await this.resource(written);
    if (!resource) return this.picture(await this.files.external(section, written.file.path));
    const { properties, file } = resource;
    const cached = asText(properties.get('load_path'));
    if (cached) return this.picture(await this.files.resolve(cached, file.path));
    const value = properties.get('atlas') ?? properties.get('diffuse_texture');
    const whole = await this.texture({ value, file }, depth + 1);
    return whole && cropped(whole, asNumbers(properties.get('region')));
  }

  /** A frame of an `AnimatedSprite2D`'s frames. */
  async frame(written: Written | undefined, name: string, index: number): Promise<Texture | undefined> {
    const frames = written && (await this.resource(written));
    if (!frames) return undefined;
    const animations = asList(frames.properties.get('animations')).map(asDictionary);
    const animation = animations.find((each) => each.get('name') === name) ?? animations[0];
    const value = asDictionary(asList(animation?.get('frames'))[index]).get('texture');
    return this.texture({ value, file: frames.file });
  }

  private readonly picture = memo(async (path: string): Promise<Texture> => {
    const bytes = await this.files.folder.read(path);
    if (!bytes) throw new InputError(`${path} is missing.`);
    const size = pictureSize(bytes);
    if (!size) throw new InputError(`${path} is not a PNG, JPG, WebP, BMP or SVG picture.`);
    return { picture: `res://${path}`, size, region: [0, 0, ...size] };
  });
}

/** An empty rectangle leaves it whole. */
export function cropped(texture: Texture, [x = 0, y = 0, width = 0, height = 0]: readonly number[]): Texture {
  if (width <= 0 || height <= 0) return texture;
  return { ...texture, region: [texture.region[0] + x, texture.region[1] + y, width, height] };
}
