import { referredSection, type Written } from '../resource/resourceFile';
import { asConstruct, asDictionary, asList, asText } from '../resource/value';
import { nodeAt, property, type SceneNode } from './sceneTree';
import type { Resource, Textures } from './textures';

/** What Popochiu plays for a character that stands facing the viewer, in the order it tries them. */
const IDLE_NAMES = ['idle_d', 'idle', 'idle_s', 'idle_r', 'idle_e'];

/** Each of these, set on a prop, sets a property of its sprite. */
const PROP_TO_SPRITE = [
  ['texture', 'texture'],
  ['frames', 'hframes'],
  ['v_frames', 'vframes'],
  ['current_frame', 'frame'],
] as const;

export function passTextureToSprite(prop: SceneNode): void {
  // Opening a room sets `current_frame` again, which undoes a frame that was set on the sprite alone.
  prop.children.get('Sprite2D')?.properties.delete('frame');
  for (const [own, sprite] of PROP_TO_SPRITE) {
    const written = prop.properties.get(own);
    if (written) prop.children.get('Sprite2D')?.properties.set(sprite, written);
  }
}

/** By name in lower case, without the library's. */
async function animationsOf(player: SceneNode, textures: Textures): Promise<Map<string, Written>> {
  const animations = new Map<string, Written>();
  for (const [key, { value, file }] of player.properties) {
    // Godot 4.6 writes `libraries/NAME`, and earlier versions one dictionary.
    const libraries =
      key === 'libraries' ? [...asDictionary(value).values()] : key.startsWith('libraries/') ? [value] : [];
    for (const each of libraries) {
      if (!referredSection({ value: each, file })) continue;
      const library = await textures.resource({ value: each, file });
      if (!library) continue;
      for (const [name, animation] of asDictionary(library.properties.get('_data'))) {
        animations.set(name.toLowerCase(), { value: animation, file: library.file });
      }
    }
  }
  return animations;
}

function applyFirstKeys(root: SceneNode, { properties, file }: Resource): void {
  for (let track = 0; properties.has(`tracks/${track}/type`); track++) {
    if (properties.get(`tracks/${track}/enabled`) === false) continue;
    const path = asText(asConstruct(properties.get(`tracks/${track}/path`))?.parts[0]) ?? '';
    const [nodePath = '', name, part] = path.split(':');
    const [value] = asList(asDictionary(properties.get(`tracks/${track}/keys`)).get('values'));
    if (name && !part && value !== undefined) nodeAt(root, nodePath)?.properties.set(name, { value, file });
  }
}

/** Sets a node to the first frame of the animation that it starts with. */
export async function takeRestingPose(
  node: SceneNode,
  textures: Textures,
  isCharacter: boolean,
): Promise<void> {
  for (const player of node.children.values()) {
    if (player.type !== 'AnimationPlayer') continue;
    const autoplay = asText(property(player, 'autoplay'))?.split('/').at(-1)?.toLowerCase() ?? '';
    if (!autoplay && !isCharacter) continue;
    const animations = await animationsOf(player, textures);
    const written = [...(isCharacter ? IDLE_NAMES : []), autoplay]
      .map((name) => animations.get(name))
      .find(Boolean);
    const animation = written && (await textures.resource(written));
    if (animation) applyFirstKeys(node, animation);
  }
}
