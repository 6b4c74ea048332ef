import type { Matrix, Point, Sprite } from '../../project/art/look';
import { InputError } from '../../project/inputError';
import { asNumber, type Properties } from '../resource/value';
import { asPoint, compose, moveBy, place, rounded } from './geometry';
import { property, type SceneNode } from './sceneTree';
import { placedTexture } from './sprites';
import { cropped, type Resource, type Textures } from './textures';
import { layerCells, oldLayerCells, type TileCell } from './tileCells';

const MAX_CELLS = 20_000;
const DEFAULT_TILE_SIZE = 16;
const [FLIP_X, FLIP_Y, TRANSPOSE] = [1 << 12, 1 << 13, 1 << 14];
/** How far down the next row starts, for isometric, half-offset and hexagonal tiles. */
const ROW_STEPS = [1, 0.5, 1, 0.75];
const [STACKED, DIAMOND_RIGHT, DIAMOND_DOWN] = [0, 4, 5];

function layersOf(node: SceneNode): TileCell[][] {
  if (node.type === 'TileMapLayer')
    return property(node, 'enabled') === false ? [] : [layerCells(property(node, 'tile_map_data'))];
  if (node.type !== 'TileMap') return [];
  return [...node.properties.keys()]
    .filter((name) => /^layer_\d+\/tile_data$/.test(name))
    .filter((name) => property(node, name.replace('tile_data', 'enabled')) !== false)
    .map((name) => oldLayerCells(property(node, name)));
}

/** The middle of a cell, in the map's own space. */
function centreOf({ x, y }: TileCell, set: Properties, mapName: string): Point {
  const [width, height] = asPoint(set.get('tile_size'), DEFAULT_TILE_SIZE);
  const shape = asNumber(set.get('tile_shape')) ?? 0;
  const layout = asNumber(set.get('tile_layout')) ?? STACKED;
  const at = (column: number, row: number): Point => [
    (column + 0.5) * width,
    (row * (ROW_STEPS[shape] ?? 1) + 0.5) * height,
  ];
  if (shape === 0) return at(x, y);
  if (!set.get('tile_offset_axis')) {
    if (layout === STACKED) return at(x + (y % 2 === 0 ? 0 : 0.5), y);
    if (layout === DIAMOND_RIGHT) return at((x + y) / 2, y - x);
    if (layout === DIAMOND_DOWN) return at((x - y) / 2, y + x);
  }
  throw new InputError(`The tile map ${mapName} lays its tiles out in a way that the stage does not draw.`);
}

/** The tile of a cell, drawn with the cell's middle at the origin of the map. */
async function tileOf(
  { source, column, row, alternative }: TileCell,
  set: Resource,
  into: Matrix,
  textures: Textures,
): Promise<Sprite | undefined> {
  const atlas = await textures.resource({ value: set.properties.get(`sources/${source}`), file: set.file });
  const sheet =
    atlas && (await textures.texture({ value: atlas.properties.get('texture'), file: atlas.file }));
  if (!atlas || !sheet) return undefined;
  const { properties } = atlas;
  const [left, top] = asPoint(properties.get('margins'));
  const [gapX, gapY] = asPoint(properties.get('separation'));
  const [cellWidth, cellHeight] = asPoint(properties.get('texture_region_size'), DEFAULT_TILE_SIZE);
  const [columns, rows] = asPoint(properties.get(`${column}:${row}/size_in_atlas`), 1);
  const [width, height] = [columns * (cellWidth + gapX) - gapX, rows * (cellHeight + gapY) - gapY];
  const texture = cropped(sheet, [
    left + column * (cellWidth + gapX),
    top + row * (cellHeight + gapY),
    width,
    height,
  ]);

  const variant = `${column}:${row}/${alternative % FLIP_X}`;
  const isOn = (name: string, flag: number): boolean =>
    (properties.get(`${variant}/${name}`) === true) !== ((alternative & flag) !== 0);
  const [originX, originY] = asPoint(properties.get(`${variant}/texture_origin`));
  return placedTexture(
    texture,
    compose(
      into,
      moveBy([-originX, -originY]),
      [isOn('flip_h', FLIP_X) ? -1 : 1, 0, 0, isOn('flip_v', FLIP_Y) ? -1 : 1, 0, 0],
      isOn('transpose', TRANSPOSE) ? [0, 1, 1, 0, 0, 0] : [1, 0, 0, 1, 0, 0],
      moveBy([-width / 2, -height / 2]),
    ),
  );
}

/** What a tile map draws: a sprite for each tile that it uses, with the places where it is repeated. */
export async function tileSprites(node: SceneNode, into: Matrix, textures: Textures): Promise<Sprite[]> {
  const layers = layersOf(node);
  const written = layers.length > 0 ? node.properties.get('tile_set') : undefined;
  const set = written && (await textures.resource(written));
  if (!set) return [];
  if (layers.flat().length > MAX_CELLS)
    throw new InputError(`The tile map ${node.name} has more than ${MAX_CELLS} tiles, so it is not drawn.`);
  const sprites: Sprite[] = [];
  for (const cells of layers) {
    const byTile = new Map<string, { cell: TileCell; repeats: Point[] }>();
    for (const cell of cells) {
      const key = [cell.source, cell.column, cell.row, cell.alternative].join();
      const tile = byTile.get(key) ?? { cell, repeats: [] };
      const [x, y] = place(into, centreOf(cell, set.properties, node.name));
      tile.repeats.push([rounded(x - into[4]), rounded(y - into[5])]);
      byTile.set(key, tile);
    }
    for (const { cell, repeats } of byTile.values()) {
      const sprite = await tileOf(cell, set, into, textures);
      if (sprite) sprites.push({ ...sprite, repeats });
    }
  }
  return sprites;
}
