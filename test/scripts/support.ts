import { Playthrough } from '../../src/playback/script/playthrough';
import { saidIn } from '../../src/playback/script/steps';
import { libraryOf } from '../../src/project/library';
import { open } from '../godot/games';
import { sceneGame } from '../support/sceneGame';
import { CRATE, CRATE_SCRIPT, changed, DATA, GLOBALS, prop, tres } from '../support/smallGame';

export const CLICK = { kind: 'click', address: `${CRATE}:click` };
export const SHED_SCRIPT = 'game/rooms/shed/room_shed.gd';

/** A script written in a template string, where two spaces stand for a tab. */
export function gd(source) {
  const rows = source.replace(/^\n|\s+$/g, '').split('\n');
  const margin = /^ */.exec(rows[0])[0].length;
  return `${rows.map((row) => row.slice(margin).replace(/^(?: {2})+/, (pad) => '\t'.repeat(pad.length / 2))).join('\n')}\n`;
}

/**
 * The scene game, which starts on the pier, with a shed and the autoload `Story`. `click` is the body of the
 * crate's `_on_click`, in which `say(` is the player's. `crate` is the rest of its script.
 */
export function logicGame({ click = 'pass', crate = '', story = '', shed = '', files = {} } = {}) {
  const spoken = (source) => gd(source).replace(/(?<![.\w])say\(/g, 'await C.player.say(');
  const base = changed(
    sceneGame(),
    'project.godot',
    '\n[autoload]\n',
    'run/main_scene="res://game/rooms/pier/room_pier.tscn"\n\n[autoload]\n\nStory="*res://game/story.gd"',
  );
  return {
    ...changed(base, DATA, '[rooms]\n', '[rooms]\n\nShed="res://game/rooms/shed/room_shed.tres"'),
    [GLOBALS]: 'extends Node\n\nvar coins := 2\n',
    'game/story.gd': `extends Node\n\n${spoken(story)}`,
    'game/rooms/shed/room_shed.tres': tres('Shed', 'res://game/rooms/shed/room_shed.tscn'),
    'game/rooms/shed/room_shed.tscn': `[gd_scene format=3]\n\n[ext_resource type="Script" path="res://${SHED_SCRIPT}" id="1"]\n\n[node name="RoomShed" type="Node2D"]\nscript = ExtResource("1")\nscript_name = "Shed"\n`,
    [SHED_SCRIPT]: `extends PopochiuRoom\n\n${spoken(shed)}`,
    [CRATE_SCRIPT]: prop(
      `func _on_click() -> void:\n${spoken(click).replace(/^(?=.)/gm, '\t')}`,
      spoken(crate),
    ),
    ...files,
  };
}

export const projectWith = async (parts) => (await open(logicGame(parts))).project;

export const textsOf = ({ happenings }) => saidIn(happenings).map(({ utterance }) => utterance.text);

export const noted = ({ happenings }, kind) => happenings.filter((happening) => happening.kind === kind);

export const start = (project, seed = 1) => new Playthrough(libraryOf(project), seed);

/** What each of some clicks on the crate says, its bubbles joined by `|`. */
export function clicks(project, count, seed = 1) {
  const playthrough = start(project, seed);
  return Array.from({ length: count }, () => textsOf(playthrough.take(CLICK)).join('|'));
}
