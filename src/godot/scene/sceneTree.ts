import { InputError } from '../../project/inputError';
import type { GameFiles } from '../resource/gameFiles';
import { referredSection, type Written } from '../resource/resourceFile';
import type { Section } from '../resource/sections';
import { asText, type GodotValue, textsIn } from '../resource/value';

const MAX_DEPTH = 64;
const MAX_NODES = 50_000;

/** A node as the game would make it: its own scene, with the overrides of every scene around it. */
export interface SceneNode {
  name: string;
  type: string;
  readonly properties: Map<string, Written>;
  readonly children: Map<string, SceneNode>;
  /** The scene that it is an instance of, and that scene's uid. */
  scene?: string;
  uid?: string;
  /** Godot 4.6 gives every node a number that survives renaming. */
  uniqueId?: string;
  groups?: readonly string[];
  /** Why its scene could not be read. It then has only its overrides. */
  fault?: string;
}

export function property(node: SceneNode | undefined, name: string): GodotValue | undefined {
  return node?.properties.get(name)?.value;
}

export function nodeAt(root: SceneNode, path: string): SceneNode | undefined {
  let node: SceneNode | undefined = root;
  for (const name of path.split('/')) if (name !== '.' && name !== '') node = node?.children.get(name);
  return node;
}

const blankNode = (): SceneNode => ({ name: '', type: '', properties: new Map(), children: new Map() });

export function loadScene(files: GameFiles, scenePath: string): Promise<SceneNode> {
  let nodeCount = 0;

  async function instantiate(
    reference: Section,
    from: string,
    around: readonly string[],
  ): Promise<SceneNode> {
    try {
      return await build(await files.external(reference, from), around);
    } catch (error) {
      if (!(error instanceof InputError) || nodeCount > MAX_NODES) throw error;
      return { ...blankNode(), fault: error.message };
    }
  }

  async function build(path: string, around: readonly string[]): Promise<SceneNode> {
    if (around.includes(path) || around.length > MAX_DEPTH) throw new InputError(`${path} includes itself.`);
    const file = await files.resource(path);
    let root: SceneNode | undefined;
    for (const section of file.sections) {
      const { name: heading, attributes, properties } = section;
      if (heading !== 'node') continue;
      if (++nodeCount > MAX_NODES) throw new InputError(`${scenePath} has more than ${MAX_NODES} nodes.`);
      const name = asText(attributes.get('name')) ?? '';
      const parentPath = asText(attributes.get('parent')) ?? '.';
      const parent = root && parentPath.split('/').length <= MAX_DEPTH ? nodeAt(root, parentPath) : undefined;
      if (root && !parent) continue;
      const instance = referredSection({ value: attributes.get('instance'), file });
      const node = instance
        ? await instantiate(instance, path, [...around, path])
        : (parent?.children.get(name) ?? blankNode());
      node.name = name;
      node.type = asText(attributes.get('type')) ?? node.type;
      node.uniqueId = attributes.get('unique_id')?.toString();
      node.groups = [...(node.groups ?? []), ...textsIn(attributes.get('groups'))];
      for (const [key, value] of properties)
        node.properties.set(key, { value, file, section, hides: node.properties.get(key) });
      parent?.children.set(name, node);
      root ??= node;
    }
    if (!root) throw new InputError(`${path} cannot be read. It has no nodes.`);
    return { ...root, scene: path, uid: file.uid };
  }

  return build(scenePath, []);
}
