import type { Matrix, Sprite } from '../../project/art/look';
import { asNumbers, asText } from '../resource/value';
import { asPoint, compose, moveBy, numberOf, rounded } from './geometry';
import { property, type SceneNode } from './sceneTree';
import { cropped, type Texture, type Textures } from './textures';

function sheetFrame(node: SceneNode, whole: Texture): Texture {
  const isCropped = property(node, 'region_enabled') === true;
  const sheet = isCropped ? cropped(whole, asNumbers(property(node, 'region_rect'))) : whole;
  const columns = Math.max(1, numberOf(node, 'hframes', 1));
  const rows = Math.max(1, numberOf(node, 'vframes', 1));
  const frame = Math.max(0, numberOf(node, 'frame')) % (columns * rows);
  const [width, height] = [sheet.region[2] / columns, sheet.region[3] / rows];
  return cropped(sheet, [(frame % columns) * width, Math.floor(frame / columns) * height, width, height]);
}

async function textureOf(node: SceneNode, textures: Textures): Promise<Texture | undefined> {
  if (node.type === 'AnimatedSprite2D') {
    const animation = asText(property(node, 'animation')) ?? 'default';
    return textures.frame(node.properties.get('sprite_frames'), animation, numberOf(node, 'frame'));
  }
  if (node.type !== 'Sprite2D' && node.type !== 'TextureRect') return undefined;
  const texture = await textures.texture(node.properties.get('texture'));
  return texture && sheetFrame(node, texture);
}

/** From the shown part of the texture into the node's own space. */
function layoutOf(node: SceneNode, width: number, height: number): Matrix {
  if (node.type === 'TextureRect') {
    const stretch = (from: string, to: string, size: number): number => {
      const span = numberOf(node, to) - numberOf(node, from);
      return span > 0 && numberOf(node, 'stretch_mode') === 0 ? span / size : 1;
    };
    return [
      stretch('offset_left', 'offset_right', width),
      0,
      0,
      stretch('offset_top', 'offset_bottom', height),
      0,
      0,
    ];
  }
  const [flipsX, flipsY] = [property(node, 'flip_h') === true, property(node, 'flip_v') === true];
  return compose(
    moveBy(asPoint(property(node, 'offset'))),
    moveBy(property(node, 'centered') === false ? [0, 0] : [-width / 2, -height / 2]),
    [flipsX ? -1 : 1, 0, 0, flipsY ? -1 : 1, flipsX ? width : 0, flipsY ? height : 0],
  );
}

/** What one node draws, given the matrix from its space into its object's. */
export async function spriteOf(
  node: SceneNode,
  into: Matrix,
  textures: Textures,
): Promise<Sprite | undefined> {
  const texture = await textureOf(node, textures);
  return (
    texture && placedTexture(texture, compose(into, layoutOf(node, texture.region[2], texture.region[3])))
  );
}

export function placedTexture({ picture, size, region }: Texture, [a, b, c, d, e, f]: Matrix): Sprite {
  const [x, y, width, height] = region;
  const transform: Matrix = [rounded(a), rounded(b), rounded(c), rounded(d), rounded(e), rounded(f)];
  if (width === size[0] && height === size[1]) return { picture, size, transform };
  return { picture, size, region: [rounded(x), rounded(y), rounded(width), rounded(height)], transform };
}
