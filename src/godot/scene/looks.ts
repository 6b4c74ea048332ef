import type { Look, Matrix, Point, Sprite } from '../../project/art/look';
import { unlessUnreadable } from '../fileText';
import { asNumbers } from '../resource/value';
import { areasOf } from './areas';
import { compose, IDENTITY, moveBy, numberOf, place, rounded, transformOf } from './geometry';
import { passTextureToSprite, takeRestingPose } from './restingPose';
import { property, type SceneNode } from './sceneTree';
import { spriteOf } from './sprites';
import type { Textures } from './textures';
import { tileSprites } from './tileMaps';

/** Godot draws by `z_index`, and within one by height, since Popochiu turns on y-sorting. */
const ORDERS_PER_LAYER = 100_000;

const orderOf = (layer: number, y: number): number => rounded(layer * ORDERS_PER_LAYER + y);
const alphaOf = (node: SceneNode, name: string): number => asNumbers(property(node, name))[3] ?? 1;

export interface Artist {
  readonly textures: Textures;
  /** Told of art that cannot be shown. */
  readonly skip: (reason: string) => void;
}

/** What a node inherits from those above it. */
export interface Inherited {
  readonly matrix: Matrix;
  readonly layer: number;
  readonly opacity: number;
}

export const TOP: Inherited = { matrix: IDENTITY, layer: 0, opacity: 1 };

export function within(above: Inherited, node: SceneNode): Inherited {
  return {
    matrix: compose(above.matrix, transformOf(node)),
    layer: numberOf(node, 'z_index') + (property(node, 'z_as_relative') === false ? 0 : above.layer),
    opacity: above.opacity * alphaOf(node, 'modulate'),
  };
}

/** The sprites of a node and all under it. Godot sorts them as one, at the height `y`. */
async function spritesUnder(node: SceneNode, state: Inherited, y: number, artist: Artist): Promise<Sprite[]> {
  const sprite = await unlessUnreadable(artist.skip, spriteOf(node, state.matrix, artist.textures));
  const opacity = rounded(state.opacity * alphaOf(node, 'self_modulate'));
  const tiles = await unlessUnreadable(artist.skip, tileSprites(node, state.matrix, artist.textures));
  const sprites = [...(sprite ? [sprite] : []), ...(tiles ?? [])].map(
    (each): Sprite => ({ ...each, order: orderOf(state.layer, y), ...(opacity < 1 && { opacity }) }),
  );
  for (const child of node.children.values()) {
    if (property(child, 'visible') === false) continue;
    sprites.push(...(await spritesUnder(child, within(state, child), y, artist)));
  }
  return sprites;
}

/** A sprite with no order of its own takes its look's. */
function sharingOrder(sprites: readonly Sprite[], order: number): Sprite[] {
  return sprites.map(({ order: own, ...sprite }) => (own === order ? sprite : { ...sprite, order: own }));
}

export function standing(node: SceneNode, above: Inherited): { position: Point; order: number } {
  const { matrix, layer } = within(above, node);
  const position = place(matrix, [0, 0]);
  return {
    position,
    order: orderOf(layer + (property(node, 'always_on_top') === true ? 1 : 0), position[1]),
  };
}

/** A prop or a hotspot, where it stands in its room. */
export async function placedLook(
  node: SceneNode,
  above: Inherited,
  isProp: boolean,
  artist: Artist,
): Promise<Look> {
  if (isProp) passTextureToSprite(node);
  await unlessUnreadable(artist.skip, takeRestingPose(node, artist.textures, false));
  const state = within(above, node);
  const position = place(state.matrix, [0, 0]);
  const matrix = compose(moveBy([-position[0], -position[1]]), state.matrix);
  const layer = state.layer + (isProp && property(node, 'always_on_top') === true ? 1 : 0);
  const y = place(state.matrix, [0, isProp ? numberOf(node, 'baseline') : 0])[1];
  const opacity = state.opacity * numberOf(node, 'alpha', 1);
  const order = orderOf(layer, y);
  return {
    position,
    order,
    sprites: sharingOrder(await spritesUnder(node, { matrix, layer, opacity }, y, artist), order),
    areas: areasOf(node, matrix, false),
    ...(property(node, 'visible') === false && { hidden: true }),
  };
}

/** A character or an inventory item, which has no place of its own. */
export async function looseLook(node: SceneNode, isCharacter: boolean, artist: Artist): Promise<Look> {
  await unlessUnreadable(artist.skip, takeRestingPose(node, artist.textures, isCharacter));
  const sprites = (await spritesUnder(node, TOP, 0, artist)).map(({ order: _, ...sprite }) => sprite);
  return { position: [0, 0], order: 0, sprites, areas: areasOf(node, IDENTITY, true) };
}

/** The art that hangs under a room without being one of its objects. */
export async function sceneryLook(
  room: SceneNode,
  scenery: readonly SceneNode[],
  artist: Artist,
): Promise<Look> {
  await unlessUnreadable(artist.skip, takeRestingPose(room, artist.textures, false));
  const sprites: Sprite[] = [];
  for (const node of scenery) {
    if (property(node, 'visible') === false) continue;
    const state = within(within(TOP, room), node);
    const isLayer = node.type === 'CanvasLayer' || node.type === 'ParallaxBackground';
    const layer = isLayer
      ? 10_000 * numberOf(node, 'layer', node.type === 'CanvasLayer' ? 1 : -100)
      : state.layer;
    sprites.push(...(await spritesUnder(node, { ...state, layer }, state.matrix[5], artist)));
  }
  return { position: [0, 0], order: 0, sprites, areas: [] };
}
