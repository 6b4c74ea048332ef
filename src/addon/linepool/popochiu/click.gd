extends RefCounted
## What was just clicked, and how. Popochiu forgets all that at the first await, so it is read at once.

const Address := preload("../playback/address.gd")
const LinepoolGame := preload("game.gd")

const WALKS: PackedStringArray = ["walk_to", "walk"]
## On an inventory item, the stock fallbacks of these pick it up for use.
const PICKS_UP: PackedStringArray = ["click", "use", "give", "interact"]
## In 9 verb, the stock fallbacks of these send a right click on an inventory item again, as another command.
const SENDS_AGAIN: PackedStringArray = ["use", "give"]

var target: Node
var path: String
var address: String
## Popochiu's id of the command that was chosen.
var command_id: int
## The stock fallback walks the player to the target.
var walks: bool = false
## The stock fallback picks the inventory item up for use.
var picks_up: bool = false
## A pool is about to take the place of that walk, so it must walk first itself.
var owes_walk: bool = false

var _verb: String
var _command: String
var _is_double: bool
var _room: String
var _sends_again: bool = false
var _was_sent_again: bool = false


## [param earlier] is the click that the stock fallback was last handed, or null.
func _init(
	game: LinepoolGame, its_target: Node, its_path: String, button: int, is_double: bool, earlier: RefCounted
) -> void:
	command_id = game.engine.get("current_command")
	target = its_target
	path = its_path
	var in_room: bool = not path.begins_with("items/")
	_room = game.current_room()
	_command = _command_of(game.engine)
	var item: Node = LinepoolGame.node_in(game.items, "active")
	if item and item != target:
		address = "%s:item/%s" % [path, Address.name_of(game.path_of(item, {}))]
		return
	_is_double = is_double and in_room
	# Popochiu sends a right click again as the object's suggested command, while the button still says right.
	var is_repeat: bool = earlier != null and earlier.get("target") == target and earlier.get("command_id") != command_id
	_was_sent_again = button == MOUSE_BUTTON_RIGHT and is_repeat
	match MOUSE_BUTTON_LEFT if _is_double or _was_sent_again else button:
		MOUSE_BUTTON_RIGHT:
			_verb = "right_click"
		MOUSE_BUTTON_MIDDLE:
			_verb = "middle_click"
		_:
			_verb = "click" if _command.is_empty() else _command
	address = "%s:%s" % [path, _verb]
	var commands: Dictionary = game.engine.get("commands_map")
	# With no command chosen, a GUI that has commands walks.
	walks = in_room and (WALKS.has(_command) or (_command.is_empty() and _has_walk(game.engine, commands)))
	_sends_again = not in_room and _verb == "right_click" and SENDS_AGAIN.has(_command)
	picks_up = not in_room and not _sends_again and PICKS_UP.has(_verb if _command.is_empty() else _command)


## The pools to ask. Where the stock fallback acts, those of the room and the game are left out.
func chain() -> PackedStringArray:
	var addresses: PackedStringArray = []
	if _is_double:
		addresses = _chain_of(path + ":double_click")
	addresses.append_array(_chain_of(address))
	# As in Popochiu, a command that nothing answers is a plain click.
	if not _command.is_empty() and _verb == _command:
		addresses.append(path + ":click")
	if _was_sent_again:
		addresses.append_array(_chain_of(path + ":right_click").slice(1))
	return addresses


func _chain_of(first: String) -> PackedStringArray:
	return Address.own_chain(first) if walks or picks_up or _sends_again else Address.chain(first, _room)


static func _has_walk(engine: Node, commands: Dictionary) -> bool:
	for id: int in commands:
		if WALKS.has(_verb_of_command(engine, id)):
			return true
	return false


static func _command_of(engine: Node) -> String:
	var id: int = engine.get("current_command")
	return "" if id < 0 else _verb_of_command(engine, id)


## Games translate the names of their commands, so the key in the GUI's enum comes first.
static func _verb_of_command(engine: Node, id: int) -> String:
	var commands: Object = engine.get("commands")
	var ids: Variant = commands.get("Commands") if commands else null
	var by_key: Dictionary = ids if ids is Dictionary else {}
	if by_key.find_key(id) != null:
		return str(by_key.find_key(id)).to_lower()
	return str(engine.call("get_command_name", id)).to_snake_case().lstrip("_").rstrip("_")
