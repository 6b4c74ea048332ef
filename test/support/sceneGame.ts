import { changed, DATA, func, GLOBALS, prop, ROOM, say, script, smallGame } from './smallGame';

export const ROOM_SCRIPT = 'game/rooms/pier/room_pier.gd';
export const DIALOG_SCRIPT = 'game/dialogs/chat/dialog_chat.gd';
export const DIALOG = 'game/dialogs/chat/dialog_chat.tres';

const option = (id, text) => `[sub_resource type="Resource" id="${id}"]
script = ExtResource("1")
id = "${id}"
text = "${text}"
`;
const inside = (...statements) => statements.map((statement) => `\t${statement}`);

/** The small game with a cutscene, a dialog, and a handler that branches and fills a value in. */
export function sceneGame() {
  const files = smallGame({
    resources: `[ext_resource type="Script" path="res://${ROOM_SCRIPT}" id="room"]`,
    crate: prop(
      func('_on_click', 'await C.player.walk_to_clicked()', say('A crate.')),
      func(
        '_on_right_click',
        'if Globals.coins > 0:',
        ...inside('await C.player.say("I have %d coins." % Globals.coins)', 'Globals.coins -= 1'),
        'else:',
        ...inside('await C.player.face_left()', say('Too dark.'), say('Mine.', 'Gull')),
      ),
    ),
    files: {
      [GLOBALS]: 'extends Node\n\nvar coins := 2\n',
      [ROOM_SCRIPT]: script(
        'PopochiuRoom',
        func('_on_room_transition_finished', say('Fog again.'), say('Good.', 'Gull'), 'D.Chat.start()'),
      ),
      [DIALOG_SCRIPT]: script(
        'PopochiuDialog',
        `func _option_selected(opt: PopochiuDialogOption) -> void:
\tmatch opt.id:
\t\t"Fish":
\t\t\t${say('I ate the hering.', 'Gull')}
\t\t\topt.turn_off()
\t\t"Bye":
\t\t\tstop()
`,
      ),
      [DIALOG]: `[gd_resource type="Resource" format=3]

[ext_resource type="Script" path="res://addons/popochiu/engine/objects/dialog/popochiu_dialog_option.gd" id="1"]
[ext_resource type="Script" path="res://${DIALOG_SCRIPT}" id="2"]

${option('Fish', 'Seen any fish?')}
${option('Bye', 'Goodbye.')}
[resource]
script = ExtResource("2")
script_name = "Chat"
options = Array[ExtResource("1")]([SubResource("Fish"), SubResource("Bye")])
`,
    },
  });
  return {
    ...changed(files, ROOM, 'script_name = "Pier"', 'script = ExtResource("room")\nscript_name = "Pier"'),
    [DATA]: `${files[DATA]}\n[dialogs]\n\nChat="res://${DIALOG}"\n`,
  };
}
