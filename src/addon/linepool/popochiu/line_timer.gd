extends Node
## Keeps a line on the screen for its seconds and its recording, then closes it. Popochiu's own timer
## cannot be cancelled, so one whose line was clicked away would close a later line early.

const LinepoolGame := preload("game.gd")
const LinepoolVoice := preload("../voice/voice.gd")
const LinepoolWings := preload("wings.gd")

## Popochiu keeps a timed bubble this much longer than it is asked to.
const LINGER: float = 0.2
## How much of a recording may pass before its text is typed.
const TYPED_BY: float = 0.8

var _game: LinepoolGame
var _voice: LinepoolVoice
var _wings: LinepoolWings
var _speaker: Node2D
## Popochiu's bubble or its box of system text. Null when the game shows lines in a way of its own.
var _shown_in: CanvasItem
var _is_bubble: bool = false
var _is_timing: bool = false
var _is_voiced: bool = false
var _seconds_left: float = 0.0
var _recording_left: float = 0.0
var _hurried: Tween
var _first_frame: int = 0
var _was_in_room: bool = false
var _room: WeakRef
## What the game had in [code]E.auto_continue_after[/code].
var _games_seconds: float = -1.0


func _init(game: LinepoolGame, voice: LinepoolVoice, wings: LinepoolWings) -> void:
	_game = game
	_voice = voice
	_wings = wings
	process_mode = Node.PROCESS_MODE_ALWAYS
	game.characters.connect("character_spoke", _on_character_spoke)
	game.interface.connect("dialog_line_finished", _on_closed.bind(true))
	game.interface.connect("system_text_hidden", _on_closed.bind(false))


## A first click only shows the rest of the text, and leaves the line open.
func _input(event: InputEvent) -> void:
	var button: InputEventMouseButton = event as InputEventMouseButton
	var is_click: bool = event is InputEventScreenTouch or (button != null and button.button_index <= MOUSE_BUTTON_RIGHT)
	if is_click and event.is_pressed() and _voice.can_process() and Engine.get_process_frames() > _first_frame:
		_voice.end()


func _process(delta: float) -> void:
	if not _is_timing:
		return
	if _is_voiced and (_game.engine.get("cutscene_skipped") or _has_left_room()):
		cut_recording()
	if _voice.can_process():
		_recording_left -= LinepoolVoice.heard_in(delta)
	if not is_instance_valid(_shown_in):
		return
	if _is_bubble:
		if not _shown_in.get("_is_waiting_input"):
			_hurry_typing()
			return
		_shown_in.set("_auto_continue", false)
	_seconds_left -= delta if _shown_in.can_process() else 0.0
	# Until the next room is there, the script that said the line would go on to its next one.
	if _seconds_left <= 0.0 and _recording_left <= 0.0 and not _is_between_rooms():
		_close()


## Call it as the line is shown. A bubble's seconds count from when its text is typed, and are negative
## for none. A line of the game's own is left to Popochiu when its recording will not load.
func time(seconds: float, is_bubble: bool, recording: String, is_ours: bool) -> void:
	release()
	_recording_left = _voice.begin(recording)
	_is_voiced = _recording_left > 0.0
	if not _is_voiced and (seconds < 0.0 or not is_ours):
		return
	_is_timing = true
	_is_bubble = is_bubble
	_shown_in = null
	_seconds_left = 0.0 if seconds < 0.0 else seconds + (LINGER if is_bubble else 0.0)
	_first_frame = Engine.get_process_frames()
	_was_in_room = _game.engine.get("in_room")
	_room = weakref(LinepoolGame.node_in(_game.rooms, "current"))
	_games_seconds = _game.engine.get("auto_continue_after")
	_game.engine.set("auto_continue_after", maxf(seconds, _recording_left))
	_take_over.call_deferred()


func is_voiced() -> bool:
	return _is_voiced


## Stops the sound, and with it the line that was waiting for it.
func cut_recording() -> void:
	if _is_voiced:
		_voice.end()
		_recording_left = 0.0
		_seconds_left = 0.0


func release() -> void:
	if _is_timing:
		_is_timing = false
		_is_voiced = false
		_voice.end()
		_game.engine.set("auto_continue_after", _games_seconds)


func _close() -> void:
	if not _is_bubble:
		_shown_in.call("close")
		return
	# Popochiu fails to end the line of a character who has been left behind in the last room.
	var absent: Node2D = _speaker if is_instance_valid(_speaker) and _speaker.get_parent() == null else null
	_speaker = null
	if absent:
		_wings.take(absent, LinepoolGame.node_in(_game.rooms, "current"))
	_shown_in.call("disappear")
	if absent and absent != _speaker:
		_wings.let_go(absent)


func _on_character_spoke(character: Node2D, _text: String = "") -> void:
	_speaker = character


func _on_closed(is_bubble: bool) -> void:
	if is_bubble == _is_bubble:
		release()


## A room may speak before it has quite opened.
func _has_left_room() -> bool:
	var is_leaving: bool = _was_in_room and not _game.engine.get("in_room")
	return is_leaving or _room.get_ref() != LinepoolGame.node_in(_game.rooms, "current")


func _is_between_rooms() -> bool:
	return _has_left_room() and LinepoolGame.node_in(_game.rooms, "current") in [null, _room.get_ref()]


func _hurry_typing() -> void:
	# In early builds of 2.0, the bubble is itself the label.
	var is_label: bool = _shown_in is RichTextLabel
	var tween: Tween = _shown_in.get("_tween" if is_label else "tween")
	var label: RichTextLabel = _shown_in if is_label else _shown_in.get("rich_text_label")
	if not _is_voiced or label == null or tween == null or not tween.is_running():
		return
	if _recording_left <= 0.0:
		tween.set_speed_scale(1e6)
	elif tween != _hurried:
		_hurried = tween
		var speed: float = _game.engine.get("text_speed")
		tween.set_speed_scale(maxf(1.0, speed * label.get_total_character_count() / (_recording_left * TYPED_BY)))


func _take_over() -> void:
	if not _is_timing:
		return
	_shown_in = _game.visible_part("_auto_continue", "disappear") if _is_bubble else _game.visible_part("appear", "close")
	if _shown_in:
		# The bubble still shows no arrow, and the timer that it starts is soon gone.
		_game.engine.set("auto_continue_after", 0.0)
