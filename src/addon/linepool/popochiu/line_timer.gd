extends Node
## Closes a line that has seconds. Popochiu's own timer cannot be cancelled, so one whose line was
## clicked away would close a later line early.

const LinepoolGame := preload("game.gd")

## Popochiu keeps a timed bubble this much longer than it is asked to.
const LINGER: float = 0.2

var _game: LinepoolGame
## Popochiu's bubble or its box of system text. Null when the game shows lines in a way of its own.
var _shown_in: CanvasItem
var _is_bubble: bool = false
var _is_timing: bool = false
var _seconds_left: float = 0.0
## What the game had in [code]E.auto_continue_after[/code].
var _games_seconds: float = -1.0


func _init(game: LinepoolGame) -> void:
	_game = game
	process_mode = Node.PROCESS_MODE_ALWAYS
	game.interface.connect("dialog_line_finished", release)
	game.interface.connect("system_text_hidden", release)


func _process(delta: float) -> void:
	if not _is_timing or not is_instance_valid(_shown_in):
		return
	if _is_bubble:
		if not _shown_in.get("_is_waiting_input"):
			return
		_shown_in.set("_auto_continue", false)
	_seconds_left -= delta if _shown_in.can_process() else 0.0
	if _seconds_left <= 0.0:
		_shown_in.call("disappear" if _is_bubble else "close")


## Call it as the line is about to be shown. A bubble's seconds count from when its text is typed.
func time(seconds: float, is_bubble: bool) -> void:
	release()
	_is_timing = true
	_is_bubble = is_bubble
	_shown_in = null
	_seconds_left = seconds + (LINGER if is_bubble else 0.0)
	_games_seconds = _game.engine.get("auto_continue_after")
	_game.engine.set("auto_continue_after", seconds)
	_take_over.call_deferred()


func release() -> void:
	if _is_timing:
		_is_timing = false
		_game.engine.set("auto_continue_after", _games_seconds)


func _take_over() -> void:
	if not _is_timing:
		return
	_shown_in = _game.visible_part("_auto_continue", "disappear") if _is_bubble else _game.visible_part("appear", "close")
	if _shown_in:
		# The bubble still shows no arrow, and the timer that it starts is soon gone.
		_game.engine.set("auto_continue_after", 0.0)
