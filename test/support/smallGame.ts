import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';

/** A PNG of one colour. */
export function png(width, height, [red, green, blue] = [60, 120, 160]) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const framed = Buffer.alloc(body.length + 8);
    framed.writeUInt32BE(data.length);
    body.copy(framed, 4);
    framed.writeUInt32BE(crc32(body), body.length + 4);
    return framed;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const row = [0, ...Array.from({ length: width }, () => [red, green, blue]).flat()];
  const pixels = Buffer.from(Array.from({ length: height }, () => row).flat());
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(pixels)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** A function whose statements are given without their first tab. */
export const func = (name, ...statements) =>
  `func ${name}(${name === '_on_item_used' ? '_item: PopochiuInventoryItem' : ''}) -> void:\n${statements.map((each) => `\t${each}\n`).join('')}`;

export const say = (text, who = 'player') => `await C.${who}.say(${JSON.stringify(text)})`;

const HANDLERS = ['_on_click', '_on_double_click', '_on_right_click', '_on_middle_click', '_on_item_used'];

/** A script as Popochiu makes it, with the given functions in place of its template's. */
export function script(parent, ...parts) {
  const unwritten = HANDLERS.filter((name) => !parts.some((part) => part.includes(`func ${name}(`)));
  const template = unwritten.map((name) =>
    func(name, '# Replace this with your code.', 'E.command_fallback()'),
  );
  return [`@tool\nextends ${parent}\n`, ...parts, ...template].join('\n\n');
}

export const prop = (...parts) => script('PopochiuProp', ...parts);

export const tres = (name, scene) =>
  `[gd_resource type="Resource" format=3]\n\n[resource]\nscript_name = "${name}"\n${scene ? `scene = "${scene}"\n` : ''}`;

export const ROOM = 'game/rooms/pier/room_pier.tscn';
export const CRATE_SCRIPT = 'game/rooms/pier/props/crate/prop_crate.gd';
export const CRATE_SCENE = 'game/rooms/pier/props/crate/prop_crate.tscn';
export const CRATE = 'rooms/Pier/props/Crate';
export const GLOBALS = 'game/popochiu_globals.gd';
export const DATA = 'game/popochiu_data.cfg';

function loose(folder, prefix, name, type, parent, properties, children = '') {
  const stem = `game/${folder}/${name.toLowerCase()}/${prefix}_${name.toLowerCase()}`;
  return {
    [`${stem}.tres`]: tres(name, `res://${stem}.tscn`),
    [`${stem}.gd`]: script(parent),
    [`${stem}.png`]: png(16, 32, [200, 90, 60]),
    [`${stem}.tscn`]: `[gd_scene format=3 uid="uid://${name.toLowerCase()}"]

[ext_resource type="Script" path="res://${stem}.gd" id="1"]
[ext_resource type="Texture2D" path="res://${stem}.png" id="2"]

[node name="${name}Node" type="${type}"]
script = ExtResource("1")
script_name = "${name}"
${properties}
${children}`,
  };
}

const BODY =
  '\n[node name="Sprite2D" type="Sprite2D" parent="."]\nposition = Vector2(0, -16)\ntexture = ExtResource("2")\n';

/**
 * The files of a Popochiu game with one room, a crate, the sea, two characters and a key.
 * `resources` and `nodes` are added to the room's scene, and `files` replace any; undefined removes one.
 */
export function smallGame({
  crate = prop(),
  gui = 'SimpleClick',
  resources = '',
  nodes = '',
  files = {},
} = {}) {
  const all = {
    'project.godot': `; Engine configuration file.

config_version=5

[application]

config/name="Harbour"

[autoload]

Globals="*res://${GLOBALS}"
E="*res://addons/popochiu/engine/popochiu.tscn"

[display]

window/size/viewport_width=320
window/size/viewport_height=180

[popochiu]

pixel/pixel_art_textures=true
`,
    [DATA]: `[setup]

pc="Mara"

[ui]

template="${gui}"

[rooms]

Pier="res://game/rooms/pier/room_pier.tres"

[characters]

Mara="res://game/characters/mara/character_mara.tres"
Gull="res://game/characters/gull/character_gull.tres"

[inventory_items]

Key="res://game/inventory_items/key/inventory_item_key.tres"
`,
    [GLOBALS]: 'extends Node\n\nvar lamp_lit := false\n',
    'game/rooms/pier/room_pier.tres': tres('Pier', `res://${ROOM}`),
    'game/rooms/pier/pier.png': png(320, 180),
    'game/rooms/pier/hotspot_sea.gd': script('PopochiuHotspot'),
    [ROOM]: `[gd_scene load_steps=5 format=3 uid="uid://pier"]

[ext_resource type="PackedScene" uid="uid://crate" path="res://${CRATE_SCENE}" id="crate"]
[ext_resource type="Script" path="res://game/rooms/pier/hotspot_sea.gd" id="sea"]
[ext_resource type="Texture2D" path="res://game/rooms/pier/pier.png" id="pier"]
[ext_resource type="PackedScene" path="res://game/characters/mara/character_mara.tscn" id="mara"]
${resources}

[node name="RoomPier" type="Node2D"]
script_name = "Pier"

[node name="Background" type="Sprite2D" parent="."]
z_index = -1
texture = ExtResource("pier")
centered = false

[node name="Props" type="Node2D" parent="."]

[node name="Crate" parent="Props" instance=ExtResource("crate")]
position = Vector2(100, 120)
description = "Old crate"
interaction_polygon = PackedVector2Array(-10, -10, 10, -10, 10, 10, -10, 10)

[node name="Hotspots" type="Node2D" parent="."]

[node name="HotspotSea" type="Area2D" parent="Hotspots" unique_id=77 groups=["hotspots"]]
position = Vector2(240, 60)
script = ExtResource("sea")
script_name = "Sea"

[node name="InteractionPolygon" type="CollisionPolygon2D" parent="Hotspots/HotspotSea"]
polygon = PackedVector2Array(-60, -20, 60, -20,
60, 20, -60, 20)

[node name="Characters" type="Node2D" parent="."]

[node name="CharacterMara *" parent="Characters" instance=ExtResource("mara")]
position = Vector2(160, 150)

${nodes}
`,
    [CRATE_SCENE]: `[gd_scene format=3 uid="uid://crate"]

[ext_resource type="Script" path="res://${CRATE_SCRIPT}" id="1"]
[ext_resource type="Texture2D" path="res://game/rooms/pier/props/crate/old crate.png" id="2"]

[node name="Crate" type="Area2D"]
script = ExtResource("1")
texture = ExtResource("2")
script_name = "Crate"
description = "Crate"

[node name="Sprite2D" type="Sprite2D" parent="."]
`,
    'game/rooms/pier/props/crate/old crate.png': png(20, 20, [150, 110, 60]),
    [CRATE_SCRIPT]: crate,
    ...loose(
      'characters',
      'character',
      'Mara',
      'Area2D',
      'PopochiuCharacter',
      'text_color = Color(1, 0.5, 0, 1)',
      BODY,
    ),
    ...loose('characters', 'character', 'Gull', 'Area2D', 'PopochiuCharacter', '', BODY),
    ...loose(
      'inventory_items',
      'inventory_item',
      'Key',
      'TextureRect',
      'PopochiuInventoryItem',
      'texture = ExtResource("2")',
    ),
    ...files,
  };
  return Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined));
}

/** The files with a text replaced in one of them. */
export function changed(files, path, from, to) {
  if (!files[path].includes(from)) throw new Error(`${path} does not hold ${from}`);
  return { ...files, [path]: files[path].replaceAll(from, () => to) };
}

export function writeFiles(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
  return directory;
}
