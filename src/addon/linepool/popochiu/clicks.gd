extends Node
## Puts the pools in front of Popochiu's command fallbacks, so that they play with no script edited.

const Address := preload("../playback/address.gd")
const Click := preload("click.gd")
const Game := preload("game.gd")
const Library := preload("../playback/library.gd")
const Pool := preload("../playback/pool.gd")

var _game: Game
var _library: Library
## Takes a [Click], plays it, and tells whether anything was said.
var _respond: Callable
var _last_press_was_double: bool = false


func _init(game: Game, library: Library, respond: Callable) -> void:
	_game = game
	_library = library
	_respond = respond


func _ready() -> void:
	_wrap_fallbacks()
	# Commands that are registered later are wrapped before they can be used.
	_wrap_fallbacks.call_deferred()
	_game.engine.connect("command_selected", _wrap_fallbacks)


func _input(event: InputEvent) -> void:
	if event.is_pressed() and (event is InputEventMouseButton or event is InputEventScreenTouch):
		_last_press_was_double = event.get("double_click") == true or event.get("double_tap") == true


func current() -> Click:
	return Click.new(_game, _library.objects, _last_press_was_double or _is_inside_double_click_handler())


## Walks and faces as [param pool] asks. It never ends if the player is sent elsewhere meanwhile.
func approach(click: Click, pool: Pool) -> void:
	var walks: bool = pool.walk or Click.WALKS.has(Address.verb_of(pool.address))
	var player: Node = Game.node_in(_game.characters, "player")
	if not (walks or pool.face) or not player or not player.is_inside_tree():
		return
	if click.target == player or click.path.begins_with("items/"):
		return
	# A handler that does not await its fallback has ended by then, and Popochiu has cleared the click.
	await get_tree().process_frame
	if not is_instance_valid(click.target) or not is_instance_valid(player):
		return
	var was_cleared: bool = Game.node_in(_game.engine, "clicked") == null
	if was_cleared:
		_game.engine.set("clicked", click.target)
	if walks:
		await player.call("walk_to_clicked")
	if pool.face and Game.node_in(_game.engine, "clicked"):
		await player.call("face_clicked")
	if was_cleared:
		_game.engine.set("clicked", null)


func _wrap_fallbacks() -> void:
	var commands: Dictionary = _game.engine.get("commands_map")
	for command: Dictionary in commands.values():
		var fallback: Callable = command["fallback"]
		if fallback.get_object() != self:
			command["fallback"] = _fall_back.bind(fallback)


func _fall_back(stock: Callable) -> void:
	var click: Click = current()
	if click.picks_up:
		# An item's own line is heard as well, never instead: it could not be used at all otherwise.
		await stock.call()
		if Game.node_in(_game.items, "active") == click.target:
			await _respond.call(click)
	elif not await _respond.call(click):
		await stock.call()


## For a double click that a script raised, with no input event. Only debug builds can tell.
static func _is_inside_double_click_handler() -> bool:
	for frame: Dictionary in get_stack():
		if frame["function"] == "on_double_click":
			return true
	return false
