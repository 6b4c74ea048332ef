import { func, prop, say, smallGame, tres } from '../test/support/smallGame';

const ROOMS = 80;
const PROPS = 20;
const WORDS =
  'rope tide lamp gull salt anchor fog barrel net chain harbour oyster storm plank tar mast'.split(' ');

export const LARGE_GAME = { scripts: ROOMS * PROPS, lines: ROOMS * PROPS * 20 };

/** Twenty lines: in handlers that only speak, in branches, and in a queue. */
function scriptFor(seed: number): string {
  let count = 0;
  const words = (): string => {
    const number = seed * 20 + count++;
    return `The ${[1, 7, 59, 331, 2003].map((step) => WORDS[Math.floor(number / step) % WORDS.length]).join(' ')} is number ${number}.`;
  };
  const says = (length: number, indent = ''): string[] => Array.from({ length }, () => indent + say(words()));
  return prop(
    func('_on_click', 'await C.player.walk_to_clicked()', ...says(4)),
    func('_on_right_click', ...says(3)),
    func('_on_item_used', 'if Globals.lamp_lit:', ...says(4, '\t'), 'else:', ...says(3, '\t')),
    func('tell', 'await E.queue([', ...Array.from({ length: 6 }, () => `\t"Gull: ${words()}",`), '])'),
  );
}

/** The files of a Popochiu game that is larger than any public one. Each prop has a folder, a scene and a script. */
export function largeGame(): Record<string, string | Uint8Array> {
  const files: Record<string, string | Uint8Array> = smallGame();
  let listed = '';
  for (let room = 0; room < ROOMS; room++) {
    const stem = `game/rooms/r${room}/room_r${room}`;
    let [resources, nodes] = ['', ''];
    for (let index = 0; index < PROPS; index++) {
      const path = `game/rooms/r${room}/props/p${index}/prop_p${index}`;
      files[`${path}.gd`] = scriptFor(room * PROPS + index);
      files[`${path}.tscn`] =
        `[gd_scene format=3]\n[ext_resource type="Script" path="res://${path}.gd" id="1"]\n[node name="P${index}" type="Area2D"]\nscript = ExtResource("1")\nscript_name = "P${index}"\ndescription = "Thing ${index}"\n`;
      resources += `[ext_resource type="PackedScene" path="res://${path}.tscn" id="p${index}"]\n`;
      nodes += `[node name="P${index}" parent="Props" instance=ExtResource("p${index}")]\nposition = Vector2(${index * 15}, 90)\n`;
    }
    files[`${stem}.tres`] = tres(`R${room}`, `res://${stem}.tscn`);
    files[`${stem}.tscn`] =
      `[gd_scene format=3]\n${resources}[node name="R${room}" type="Node2D"]\n[node name="Props" type="Node2D" parent="."]\n${nodes}`;
    listed += `\nR${room}="res://${stem}.tres"`;
  }
  files['game/popochiu_data.cfg'] = String(files['game/popochiu_data.cfg']).replace(
    '[rooms]',
    `[rooms]${listed}`,
  );
  return files;
}
