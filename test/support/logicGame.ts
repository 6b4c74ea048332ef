import { DIALOG_SCRIPT, sceneGame } from './sceneGame';
import { CRATE_SCRIPT, changed, func, GLOBALS, prop, say } from './smallGame';

/** The scene game, which starts on its pier, with a crate that asks what no script can tell and then goes. */
export function logicGame() {
  const game = changed(
    sceneGame(),
    'project.godot',
    'config/name="Harbour"',
    'config/name="Harbour"\nrun/main_scene="res://game/rooms/pier/room_pier.tscn"',
  );
  return {
    ...changed(game, DIALOG_SCRIPT, 'stop()\n', 'stop()\n\t_show_options()\n'),
    [GLOBALS]: 'extends Node\n\nvar coins := 1\n',
    [CRATE_SCRIPT]: prop(
      func(
        '_on_click',
        'if Input.is_action_pressed("run"):',
        `\t${say('No time.')}`,
        'else:',
        `\t${say('A key!')}`,
        '\tI.Key.add()',
        '\thide()',
      ),
      func(
        '_on_right_click',
        'if Globals.coins > 0:',
        '\tawait C.player.say("I have %d coins." % Globals.coins)',
        '\tGlobals.coins -= 1',
        '\tA.sfx_coin.play()',
        'else:',
        `\t${say('Too dark.')}`,
        `\t${say('Mine.', 'Gull')}`,
      ),
    ),
  };
}
