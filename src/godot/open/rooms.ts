import { ownerPath } from '../../playback/address';
import type { Point, Rectangle, Size, Visitor } from '../../project/art/look';
import { InputError } from '../../project/inputError';
import { mapAhead } from '../mapAhead';
import { asPoint, numberOf, rounded } from '../scene/geometry';
import { placedLook, sceneryLook, standing, TOP, within } from '../scene/looks';
import { regionScale } from '../scene/regions';
import { property, type SceneNode } from '../scene/sceneTree';
import { addressName, type Listing, type Loader, sceneOf, scriptNameOf, type Thing, thingOf } from './things';

const NOT_SCENERY = new Set(['Props', 'Hotspots', 'Characters']);

/** What the camera can reach. Popochiu centres a wide room on the screen, and ignores `limit_left` and its like. */
function boundsOf(room: SceneNode, [viewWidth, viewHeight]: Size): Rectangle {
  const width = Math.max(numberOf(room, 'width'), viewWidth);
  return [Math.ceil((viewWidth - width) / 2) + 0, 0, width, Math.max(numberOf(room, 'height'), viewHeight)];
}

function visitorsOf(room: SceneNode): Visitor[] {
  const group = room.children.get('Characters');
  if (!group) return [];
  const above = within(within(TOP, room), group);
  return [...group.children.values()].flatMap((node) => {
    const character = addressName(scriptNameOf(node));
    if (!character || property(node, 'visible') === false) return [];
    const place = standing(node, above);
    const byRegion = node.children.has('ScalingPolygon') ? regionScale(room, place.position) : undefined;
    const scale: Point = byRegion ? [byRegion, byRegion] : asPoint(property(node, 'scale'), 1);
    return [{ character, ...place, ...(scale.some((part) => part !== 1) && { scale }) }];
  });
}

/** A node with no script and no name for scripts is only a picture or a group. */
const isObject = (node: SceneNode): boolean =>
  node.properties.has('script') || node.properties.has('script_name') || node.fault !== undefined;

/** By `script_name`, or by the node's name where that is empty or shared, as the addon names them. */
function named(nodes: readonly SceneNode[]): [string, SceneNode][] {
  const counts = new Map<string, number>();
  for (const name of nodes.map(scriptNameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return nodes.map((node) => {
    const name = scriptNameOf(node);
    return [addressName(name !== '' && counts.get(name) === 1 ? name : node.name), node];
  });
}

async function loadContents(
  room: string,
  root: SceneNode,
  kind: 'prop' | 'hotspot',
  loader: Loader,
): Promise<Thing[]> {
  const group = root.children.get(kind === 'prop' ? 'Props' : 'Hotspots');
  if (!group) return [];
  const above = within(within(TOP, root), group);
  const nodes = named([...group.children.values()].filter(isObject)).filter(([name]) => name !== '');
  return mapAhead(nodes, async ([name, node]) => {
    const look = await placedLook(node, above, kind === 'prop', loader.artist);
    return thingOf(ownerPath({ kind, name, room }), node, { look }, loader);
  });
}

/** Popochiu draws things at the same height in the order of the scene, which a tiny step keeps. */
function inSceneOrder(things: readonly Thing[]): Thing[] {
  const counts = new Map<number, number>();
  return things.map((thing) => {
    const { look } = thing.object;
    if (!look) return thing;
    const earlier = counts.get(look.order) ?? 0;
    counts.set(look.order, earlier + 1);
    return {
      ...thing,
      object: { ...thing.object, look: { ...look, order: rounded(look.order + earlier / 1000) } },
    };
  });
}

/** A room, then its props and hotspots. */
export async function loadRoom(listing: Listing, loader: Loader): Promise<Thing[]> {
  const root = await sceneOf(listing, loader);
  if (!root) throw new InputError(`${listing.resource} names no scene.`);
  const props = [...(root.children.get('Props')?.children.values() ?? [])];
  const scenery = [
    ...[...root.children.values()].filter(({ name }) => !NOT_SCENERY.has(name)),
    ...props.filter((node) => !isObject(node)),
  ];
  const visitors = visitorsOf(root);
  const object = {
    look: await sceneryLook(root, scenery, loader.artist),
    bounds: boundsOf(root, loader.settings.viewport),
    ...(loader.settings.clearColor && { color: loader.settings.clearColor }),
    ...(visitors.length > 0 && { visitors }),
  };
  return [
    await thingOf(ownerPath(listing), root, object, loader),
    ...inSceneOrder(await loadContents(listing.name, root, 'prop', loader)),
    ...(await loadContents(listing.name, root, 'hotspot', loader)),
  ];
}
