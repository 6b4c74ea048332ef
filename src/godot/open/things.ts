import { type ObjectKind, ownerPath } from '../../playback/address';
import { InputError } from '../../project/inputError';
import type { GameObject } from '../../project/project';
import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';
import type { ResourceFile } from '../resource/resourceFile';
import { propertiesOf } from '../resource/sections';
import { asColor, asText } from '../resource/value';
import { type Artist, looseLook } from '../scene/looks';
import { loadScene, property, type SceneNode } from '../scene/sceneTree';
import type { Script } from '../script/script';
import type { ScriptLibrary } from '../script/scriptLibrary';
import { DATA_PATH } from './findGame';
import type { Settings } from './settings';

/** An object as its scene gives it, before its handlers are read. */
export interface Thing {
  readonly path: string;
  readonly object: GameObject;
  readonly script?: Script;
  readonly marks: readonly string[];
  readonly node?: SceneNode;
  /** A dialog's `.tres`. */
  readonly resource?: ResourceFile;
  /** Some of its files could not be read, so what is missing from it may still be in the game. */
  readonly isDamaged?: boolean;
  /** For one whose scene could not be read: the folder of its files. */
  readonly unreadFolder?: string;
}

export interface Loader {
  readonly files: GameFiles;
  readonly scripts: ScriptLibrary;
  readonly artist: Artist;
  readonly settings: Settings;
  readonly skip: (reason: string) => void;
}

/** A room, character, item or dialog that `popochiu_data.cfg` lists. */
export interface Listing {
  readonly kind: ObjectKind | 'dialog';
  readonly name: string;
  readonly resource: string;
}

/** The addon makes the same change, since these two would break an address. */
export const addressName = (name: string): string => name.replace(/[/:]/g, '_');

export const scriptNameOf = (node: SceneNode): string => asText(property(node, 'script_name')) ?? '';

/** What a listing's `.tres` leads to. An item may have no scene. */
export async function sceneOf({ resource }: Listing, { files }: Loader): Promise<SceneNode | undefined> {
  const path = await files.resolve(resource, DATA_PATH);
  const reference = asText(propertiesOf((await files.resource(path)).sections, 'resource').get('scene'));
  if (reference) return loadScene(files, await files.resolve(reference, path));
  const beside = path.replace(/\.tres$/, '.tscn');
  return beside !== path && (await files.exists(beside)) ? loadScene(files, beside) : undefined;
}

export async function thingOf(
  path: string,
  node: SceneNode,
  object: GameObject,
  { scripts, skip }: Loader,
): Promise<Thing> {
  let isDamaged = false;
  const damage = (reason: string): void => {
    isDamaged = true;
    skip(reason);
  };
  if (node.fault) damage(node.fault);
  const script = await unlessUnreadable(damage, scripts.attached(node.properties.get('script')));
  const title = asText(property(node, 'description'))?.trim();
  const marks = Object.entries({
    uid: node.uid,
    node: node.uniqueId,
    scene: node.scene,
    script: script?.path,
  });
  return {
    path,
    script,
    node,
    isDamaged,
    marks: marks.flatMap(([kind, mark]) => (mark ? [`${kind} ${mark}`] : [])),
    object: {
      ...(title && { title }),
      ...(property(node, 'clickable') === false && { unclickable: true }),
      ...object,
    },
  };
}

/** A character or an inventory item. */
export async function loadLoose(listing: Listing, loader: Loader): Promise<Thing[]> {
  const path = ownerPath(listing);
  const node = await sceneOf(listing, loader);
  const isCharacter = listing.kind === 'character';
  if (!node && isCharacter) throw new InputError(`${listing.resource} names no scene.`);
  if (!node) return [{ path, object: {}, marks: [] }];
  const look = await looseLook(node, isCharacter, loader.artist);
  const color = asColor(property(node, 'text_color')) ?? '#ffffff';
  return [await thingOf(path, node, { look, ...(isCharacter && { color }) }, loader)];
}

export async function loadDialog(listing: Listing, { files, scripts }: Loader): Promise<Thing[]> {
  const resource = await files.resource(await files.resolve(listing.resource, DATA_PATH));
  const value = propertiesOf(resource.sections, 'resource').get('script');
  const script = await scripts.attached({ value, file: resource });
  const marks = [resource.uid && `uid ${resource.uid}`, script && `script ${script.path}`];
  return [
    { path: ownerPath(listing), object: {}, script, resource, marks: marks.flatMap((mark) => mark || []) },
  ];
}
