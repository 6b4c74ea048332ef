extends Node
## Puts the pools in front of Popochiu's command fallbacks, so that they play with no script edited.

const LinepoolGame := preload("game.gd")
const LinepoolGameClick := preload("click.gd")
const LinepoolLibrary := preload("../playback/library.gd")
const LinepoolPool := preload("../playback/pool.gd")

## Counts the clicks that have ended, which tells one click on an object from the next.
var ended: int = 0

var _game: LinepoolGame
var _was_clicking: bool = false
var _library: LinepoolLibrary
## Takes a click, plays it, and tells whether anything was said.
var _respond: Callable
var _last_press_was_double: bool = false
var _approaching: LinepoolGameClick
## The click that the stock fallback was handed last, while it lasts.
var _handed_on: LinepoolGameClick
## The clicked object that the pointer has left, and its button, which Popochiu then forgets.
var _left_behind: Node
var _its_button: int = -1


func _init(game: LinepoolGame, library: LinepoolLibrary, respond: Callable) -> void:
	_game = game
	_library = library
	_respond = respond
	game.object_added.connect(_watch_pointer)


func _ready() -> void:
	_wrap_fallbacks()
	# Popochiu may not be ready yet.
	_wrap_fallbacks.call_deferred()
	_game.engine.connect("command_selected", _wrap_fallbacks)


## No signal tells when a game registers a command, or replaces them all.
func _process(_delta: float) -> void:
	_wrap_fallbacks()
	var is_clicking: bool = _game.clicked() != null
	if not is_clicking:
		ended += int(_was_clicking)
		_handed_on = null
		_left_behind = null
	_was_clicking = is_clicking


func _input(event: InputEvent) -> void:
	if event.is_pressed() and (event is InputEventMouseButton or event is InputEventScreenTouch):
		_last_press_was_double = event.get("double_click") == true or event.get("double_tap") == true
		_handed_on = null


## Null when nothing is being clicked.
func current() -> LinepoolGameClick:
	var target: Node = _game.clicked()
	var path: String = _game.path_of(target, _library.objects) if target else ""
	if path.is_empty():
		return null
	var button: int = target.get("last_click_button")
	if button < 0 and is_instance_valid(_left_behind) and target == _left_behind:
		button = _its_button
	var is_double: bool = _last_press_was_double or _is_inside_double_click_handler()
	return LinepoolGameClick.new(_game, target, path, button, is_double, _handed_on)


## Walks and faces as [param pool] asks. False when a later click has taken over. Like Popochiu's own
## walk, it never ends if the player is sent elsewhere.
func approach(click: LinepoolGameClick, pool: LinepoolPool) -> bool:
	var walks: bool = pool.walk or click.owes_walk
	var player: Node = LinepoolGame.node_in(_game.characters, "player")
	if not (walks or pool.face) or not player or not player.is_inside_tree():
		return true
	if click.target == player or click.path.begins_with("items/"):
		return true
	_approaching = click
	# A handler that does not await its fallback has ended by then, and Popochiu has cleared the click.
	await get_tree().process_frame
	if not is_instance_valid(click.target) or not is_instance_valid(player):
		return false
	var was_cleared: bool = LinepoolGame.node_in(_game.engine, "clicked") == null
	if was_cleared:
		_game.engine.set("clicked", click.target)
	if walks:
		await player.call("walk_to_clicked")
	if pool.face and _approaching == click and LinepoolGame.node_in(_game.engine, "clicked"):
		await player.call("face_clicked")
	if was_cleared and _approaching == click:
		_game.engine.set("clicked", null)
	return _approaching == click


func _watch_pointer(node: Node) -> void:
	if not node.is_connected("mouse_exited", _on_pointer_left):
		node.connect("mouse_exited", _on_pointer_left.bind(node))


func _on_pointer_left(node: Node) -> void:
	var button: int = node.get("last_click_button")
	if button >= 0 and node == _game.clicked():
		_left_behind = node
		_its_button = button


func _wrap_fallbacks() -> void:
	var commands: Dictionary = _game.engine.get("commands_map")
	for command: Dictionary in commands.values():
		var fallback: Callable = command["fallback"]
		if fallback.get_object() != self:
			command["fallback"] = _fall_back.bind(fallback)


func _fall_back(stock: Callable) -> void:
	var click: LinepoolGameClick = current()
	if click == null:
		await stock.call()
		return
	# An object's own line is heard as well as what the stock fallback does, never instead.
	click.owes_walk = click.walks and not click.address.ends_with("_click")
	if click.picks_up:
		await stock.call()
		await _respond.call(click)
	elif not await _respond.call(click):
		_handed_on = click
		await stock.call()


## For a double click that a script raised, with no input event. Only debug builds can tell.
static func _is_inside_double_click_handler() -> bool:
	for frame: Dictionary in get_stack():
		if frame["function"] == "on_double_click":
			return true
	return false
