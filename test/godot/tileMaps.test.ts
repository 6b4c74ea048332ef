import { expect, test } from 'vitest';
import { runInGodot } from '../support/godot';
import { png, smallGame } from '../support/smallGame';
import { open, reasons } from './games';

const CELLS = [
  [0, 0],
  [3, 1],
  [-2, 5],
  [4, -3],
];

/** Godot paints the cells, and gives the data as it saves it and the middle of each cell. */
const PAINT = `
func run() -> Variant:
	var results: Array = []
	for shape: Array in [[0, 0], [1, 0], [1, 4], [1, 5], [2, 0], [3, 0]]:
		var tiles: TileSet = TileSet.new()
		tiles.tile_size = Vector2i(20, 10)
		tiles.set("tile_shape", shape[0])
		tiles.set("tile_layout", shape[1])
		var layer: TileMapLayer = TileMapLayer.new()
		layer.tile_set = tiles
		var middles: Array = []
		for cell: Vector2i in [${CELLS.map((cell) => `Vector2i(${cell})`)}]:
			layer.set_cell(cell, 2, Vector2i(1, 0), TileSetAtlasSource.TRANSFORM_FLIP_H)
			middles.append([layer.map_to_local(cell).x, layer.map_to_local(cell).y])
		var data: PackedByteArray = layer.tile_map_data
		results.append([shape, Array(data), Marshalls.raw_to_base64(data), Array(data.slice(2).to_int32_array()), middles])
		layer.free()
	return results
`;

function openTiled([shape, layout], node) {
  const resources = `[ext_resource type="Texture2D" path="res://game/tiles.png" id="tiles"]
[sub_resource type="TileSetAtlasSource" id="atlas"]
texture = ExtResource("tiles")
margins = Vector2i(1, 1)
separation = Vector2i(2, 2)
texture_region_size = Vector2i(20, 10)
1:0/0 = 0
[sub_resource type="TileSet" id="set"]
tile_shape = ${shape}
tile_layout = ${layout}
tile_size = Vector2i(20, 10)
sources/2 = SubResource("atlas")`;
  const nodes = `${node}\nposition = Vector2(100, 50)\ntile_set = SubResource("set")`;
  return open(smallGame({ files: { 'game/tiles.png': png(44, 12) }, resources, nodes }));
}

const layer = (data) =>
  `[node name="Floor" type="TileMapLayer" parent="."]\ntile_map_data = PackedByteArray(${data})`;

test('tiles stand where Godot puts them, in every shape and every way of saving them', async () => {
  const { result } = await runInGodot(PAINT);
  expect(result).toHaveLength(6);
  for (const [shape, bytes, base64, numbers, middles] of result) {
    for (const node of [
      layer(bytes),
      layer(`"${base64}"`),
      `[node name="Floor" type="TileMap" parent="."]\nformat = 2\nlayer_0/tile_data = PackedInt32Array(${numbers})`,
    ]) {
      const { project } = await openTiled(shape, node);
      expect(project.objects.get('rooms/Pier').look.sprites.at(-1)).toMatchObject({
        picture: 'res://game/tiles.png',
        region: [23, 1, 20, 10],
        transform: [-1, 0, 0, 1, 110, 45],
        repeats: middles,
      });
    }
  }
});

test('a layout that is not drawn is named in the report', async () => {
  const opened = await openTiled([1, 2], layer('0, 0, 0, 0, 0, 0, 2, 0, 1, 0, 0, 0, 0, 0'));
  expect(reasons(opened, 'art').join()).toContain('The tile map Floor lays its tiles out');
});
