import { expect, test } from 'vitest';
import { pictureSize } from '../../src/godot/scene/pictureSize';
import { CRATE, CRATE_SCENE, changed, png, ROOM, smallGame } from '../support/smallGame';
import { open, reasons } from './games';

const SHEET = { 'game/sheet.png': png(40, 20) };
const SHEET_RESOURCE = '[ext_resource type="Texture2D" path="res://game/sheet.png" id="sheet"]';

/** The look of a second crate, named Box, with these overrides. */
async function boxLook(properties, resources = '') {
  const nodes = `[node name="Box" parent="Props" instance=ExtResource("crate")]\nscript_name = "Box"\n${properties}`;
  const { project } = await open(
    smallGame({ files: SHEET, resources: `${SHEET_RESOURCE}\n${resources}`, nodes }),
  );
  return project.objects.get('rooms/Pier/props/Box').look;
}

test('a room has its scenery, its size and who stands in it', async () => {
  const { project } = await open(smallGame());
  expect(project.objects.get('rooms/Pier')).toMatchObject({
    bounds: [0, 0, 320, 180],
    look: {
      sprites: [
        { picture: 'res://game/rooms/pier/pier.png', transform: [1, 0, 0, 1, 0, 0], order: -100_000 },
      ],
    },
    visitors: [{ character: 'Mara', position: [160, 150] }],
  });
  expect(project.objects.get('characters/Mara').look.sprites[0].transform).toEqual([1, 0, 0, 1, -8, -32]);
  expect(project.objects.get('items/Key').look.sprites[0].size).toEqual([16, 32]);
});

test('with no viewport size set, a room has Godot’s', async () => {
  const { project } = await open(changed(smallGame(), 'project.godot', 'viewport_', 'other_'));
  expect(project.objects.get('rooms/Pier').bounds).toEqual([0, 0, 1152, 648]);
});

test('a wide room is centred on the screen, whatever limits its scene has left over', async () => {
  const size = 'script_name = "Pier"\nwidth = 480\nheight = 180\nlimit_top = -90.0\nlimit_bottom = 90.0';
  const { project } = await open(changed(smallGame(), ROOM, 'script_name = "Pier"', size));
  expect(project.objects.get('rooms/Pier').bounds).toEqual([-80, 0, 480, 180]);
});

test('the game’s clear colour stands behind its rooms', async () => {
  const setting = '[rendering]\nenvironment/defaults/default_clear_color=Color(0, 0, 0.2, 1)\n[popochiu]';
  const { project } = await open(changed(smallGame(), 'project.godot', '[popochiu]', setting));
  expect(project.objects.get('rooms/Pier').color).toBe('#000033');
});

test.each([
  ['in a region that scales is drawn at its depth', 'position = Vector2(160, 100)', [0.75, 0.75]],
  ['beside that region keeps its size', 'position = Vector2(300, 100)', undefined],
])('a character %s', async (_, position, scale) => {
  const nodes = `[node name="ScalingPolygon" type="CollisionPolygon2D" parent="Characters/CharacterMara *"]
[node name="Regions" type="Node2D" parent="."]
[node name="Depth" type="Area2D" parent="Regions"]
${position}
scaling = true
scale_top = 0.5
interaction_polygon = PackedVector2Array(-50, 0, 50, 0, 90, 100, -90, 100)`;
  const { project } = await open(smallGame({ nodes }));
  expect(project.objects.get('rooms/Pier').visitors[0].scale).toEqual(scale);
});

test('a frame set on a prop’s sprite alone gives way to the prop’s own', async () => {
  const sheet = '[node name="Sprite2D" type="Sprite2D" parent="."]\nhframes = 2\nframe = 1';
  const files = changed(smallGame(), CRATE_SCENE, '[node name="Sprite2D" type="Sprite2D" parent="."]', sheet);
  expect((await open(files)).project.objects.get(CRATE).look.sprites[0].region).toEqual([0, 0, 10, 20]);
});

test('a prop has its texture, centred, and the room’s polygon; a hotspot has only a polygon', async () => {
  const { project } = await open(smallGame());
  expect(project.objects.get(CRATE).look).toEqual({
    position: [100, 120],
    order: 120,
    sprites: [
      {
        picture: 'res://game/rooms/pier/props/crate/old crate.png',
        size: [20, 20],
        transform: [1, 0, 0, 1, -10, -10],
      },
    ],
    areas: [
      [
        [-10, -10],
        [10, -10],
        [10, 10],
        [-10, 10],
      ],
    ],
  });
  expect(project.objects.get('rooms/Pier/hotspots/Sea').look).toMatchObject({
    sprites: [],
    areas: [
      [
        [-60, -20],
        [60, -20],
        [60, 20],
        [-60, 20],
      ],
    ],
  });
});

test('a sheet shows its current frame, scaled', async () => {
  const { sprites } = await boxLook(
    'texture = ExtResource("sheet")\nframes = 4\ncurrent_frame = 2\nscale = Vector2(2, 3)',
  );
  expect(sprites).toEqual([
    {
      picture: 'res://game/sheet.png',
      size: [40, 20],
      region: [20, 0, 10, 20],
      transform: [2, 0, 0, 3, -10, -30],
    },
  ]);
});

test('an atlas shows its region', async () => {
  const atlas =
    '[sub_resource type="AtlasTexture" id="atlas"]\natlas = ExtResource("sheet")\nregion = Rect2(4, 2, 8, 6)';
  expect((await boxLook('texture = SubResource("atlas")', atlas)).sprites[0].region).toEqual([4, 2, 8, 6]);
});

test('a child sprite is drawn too, flipped and on its frame, unless it is hidden', async () => {
  const child = (name, more) =>
    `[node name="${name}" type="Sprite2D" parent="Props/Box"]\ntexture = ExtResource("sheet")\n${more}\n`;
  const { sprites } = await boxLook(
    `\n${child('Lid', 'hframes = 2\nframe = 1\nflip_h = true')}${child('Spare', 'visible = false')}`,
  );
  expect(sprites.slice(1)).toMatchObject([{ region: [20, 0, 20, 20], transform: [-1, 0, 0, 1, 10, -10] }]);
});

test('order follows the baseline, then z_index, and ties follow the scene', async () => {
  expect((await boxLook('position = Vector2(0, 100)\nbaseline = 30')).order).toBe(130);
  expect((await boxLook('z_index = 1')).order).toBe(100_000);
  expect((await boxLook('position = Vector2(0, 120)')).order).toBeCloseTo(120.001, 4);
});

test('missing art is reported, and its object keeps its place', async () => {
  const game = await open(changed(smallGame(), ROOM, 'pier/pier.png', 'pier/gone.png'));
  expect(reasons(game, 'art')).toEqual(['game/rooms/pier/gone.png is missing.']);
  expect(game.project.objects.has('rooms/Pier')).toBe(true);
});

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const webp = (kind, rest) => Buffer.concat([Buffer.from(`RIFF....WEBP${kind}....`), hex(rest)]);

test.each([
  ['PNG', png(300, 200)],
  ['JPG', hex('ffd8 ffe0 0004 0000 ffc0 0011 08 00c8 012c 03')],
  ['lossy WebP', webp('VP8 ', '000000 9d012a 2c01 c800')],
  ['lossless WebP', webp('VP8L', '2f 2bc13100')],
  ['extended WebP', webp('VP8X', '00000000 2b0100 c70000')],
  ['SVG', Buffer.from('<svg xmlns="x" viewBox="0 0 300 200"/>')],
])('a %s picture gives its size', (_, bytes) => {
  expect(pictureSize(bytes)).toEqual([300, 200]);
});
