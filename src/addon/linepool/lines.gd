extends "runtime.gd"
## The autoload [code]Lines[/code]: it picks from Linepool's pools, and speaks.
##
## An address is one such as [code]rooms/Pier/props/Crate:click[/code], or an unambiguous ending of
## one. A character is a Popochiu character, a name, or null for the player.

const SavedState := preload("playback/saved_state.gd")
const Values := preload("playback/values.gd")

## The items for which [code]has[/code] holds. A Popochiu game's own inventory is used instead.
var inventory: PackedStringArray:
	get:
		return _world.host.inventory
	set(items):
		_world.host.inventory = items
## The room that characters and items fall back on. A Popochiu game's own is used instead.
var room: String:
	get:
		return _world.host.current_room()
	set(room_name):
		if _speech and not _game and room_name != _world.host.room:
			_speech.leave_room()
		_world.host.room = room_name


## Chooses and returns the utterances, showing nothing. [param values] fill [code]{$name}[/code] this once.
func pick(address: String, values: Dictionary = {}) -> Array[Dictionary]:
	var full: String = _resolve(address)
	return _pick(full, _subject(full, _current_click()), values)


## The same for an array. [param key] keeps equal arrays apart.
func pick_from(lines: PackedStringArray, mode: String, key: String = "") -> Array[Dictionary]:
	return _pick_from(lines, mode, "", key)


## Chooses and returns the words alone, with a line break between bubbles.
func text(address: String, values: Dictionary = {}) -> String:
	var words: PackedStringArray = []
	for utterance: Dictionary in pick(address, values):
		var said: String = utterance["text"]
		if not said.is_empty():
			words.append(said)
	return "\n".join(words)


## Chooses and speaks. False when nothing was said.
func play(address: String, values: Dictionary = {}) -> bool:
	return await play_part(address, 0, -1, values)


## Speaks [param count] bubbles of a response from [param first] on, or all the rest for -1. The part
## that starts at 0 chooses the response, and later parts go on with it.
func play_part(address: String, first: int, count: int = -1, values: Dictionary = {}) -> bool:
	var full: String = _resolve(address)
	return await _play(full, full, first, count, values)


## Plays the pool for whatever was just clicked in a Popochiu game.
func respond() -> bool:
	return await _respond_to(_current_click())


## Plays a verb of a Popochiu object. The verb [code]item[/code] means the item that is being used.
## [param otherwise] is played when the object has no pool of its own, as when a script made it.
func answer(object: Node, verb: String, otherwise: String = "", values: Dictionary = {}) -> bool:
	return await answer_part(object, verb, 0, -1, otherwise, values)


## [method play_part] for a verb of a Popochiu object.
func answer_part(
	object: Node, verb: String, first: int, count: int = -1, otherwise: String = "", values: Dictionary = {}
) -> bool:
	var address: String = _address_of(object, verb)
	# The item may be put away between two parts, so the key leaves it out.
	var key: String = "%s:%s" % [Address.owner_of(address), verb]
	if not otherwise.is_empty() and not _world.library.has_any(Address.own_chain(address)):
		address = _resolve(otherwise)
	return await _play(address, key, first, count, values)


## Speaks one response.
func say(line: String, character: Variant = null) -> bool:
	return await say_from([line], "random", character)


## Speaks any one of the responses, but never the same twice in a row.
func say_random(lines: PackedStringArray, character: Variant = null, key: String = "") -> bool:
	return await say_from(lines, "random", character, key)


## Speaks the responses in order, one a call, then the last one for ever.
func say_next(lines: PackedStringArray, character: Variant = null, key: String = "") -> bool:
	return await say_from(lines, "next", character, key)


## Speaks from an array in any mode. With an address as [param key], it picks as that pool does.
func say_from(lines: PackedStringArray, mode: String, character: Variant = null, key: String = "") -> bool:
	var node: Node = character if is_instance_valid(character) else null
	var speaker: String = str(character) if typeof(character) in [TYPE_STRING, TYPE_STRING_NAME] else ""
	return await _speak(_pick_from(lines, mode, LinepoolGame.name_of(node) if node else speaker, key), node, key)


## [method play] for [code]E.queue[/code]. Like the others, it picks when its turn comes.
func queue_play(address: String, values: Dictionary = {}) -> Callable:
	return play.bind(address, values)


## [method play_part] for [code]E.queue[/code].
func queue_play_part(address: String, first: int, count: int = -1, values: Dictionary = {}) -> Callable:
	return play_part.bind(address, first, count, values)


## [method say] for [code]E.queue[/code].
func queue_say(line: String, character: Variant = null) -> Callable:
	return say.bind(line, character)


## [method say_random] for [code]E.queue[/code].
func queue_say_random(lines: PackedStringArray, character: Variant = null, key: String = "") -> Callable:
	return say_random.bind(lines, character, key)


## [method say_next] for [code]E.queue[/code].
func queue_say_next(lines: PackedStringArray, character: Variant = null, key: String = "") -> Callable:
	return say_next.bind(lines, character, key)


## [method say_from] for [code]E.queue[/code].
func queue_say_from(lines: PackedStringArray, mode: String, character: Variant = null, key: String = "") -> Callable:
	return say_from.bind(lines, mode, character, key)


func is_speaking() -> bool:
	return _speech != null and _speech.is_speaking()


## Ends the utterance being shown, in a game without Popochiu.
func advance() -> void:
	_speech.advance()


## Drops what is left to say.
func stop() -> void:
	_speech.stop()


## Makes every later pick repeatable. What has been said stays said.
func set_seed(value: int) -> void:
	_has_set_seed = true
	_world.seed_value = value
	for key: String in _world.memories:
		_world.memory(key).restart_chance(value, key)


## Takes a number, a text or a bool. Null puts the starting value back.
func set_variable(variable: String, value: Variant) -> void:
	if value != null and Values.from_game(value) == null:
		push_error("Linepool: $%s can hold a number, a text or a bool, but not %s." % [variable, value])
	else:
		_world.set_variable(variable, value if _world.host.owns_variable(variable) else Values.from_game(value))


## Null when it is not set. A variable of Popochiu's Globals comes first.
func get_variable(variable: String) -> Variant:
	return _world.get_variable(variable)


## The seed, memory and variables, as JSON text.
func save_state() -> String:
	return SavedState.write(_world)


## False, with an error in the log and nothing changed, for a state that is damaged or newer.
func load_state(state: String) -> bool:
	if state.is_empty():
		_forget()
		return true
	var fault: String = SavedState.read(state, _world)
	if not fault.is_empty():
		push_error("Linepool cannot load this saved state: %s." % fault)
	return fault.is_empty()


## Forgets all that was said and set. A seed given to [method set_seed] stays.
func reset() -> void:
	_forget()


## Plays another JSON export from now on. Memory follows the lines by their ids.
func load_lines(path: String) -> bool:
	if not FileAccess.file_exists(path):
		push_error("Linepool cannot read the lines: there is no file %s." % path)
		return false
	var file: LinepoolLinesFile = LinepoolLinesFile.new()
	file.path = path
	if not _open(file.read()):
		return false
	_file = file
	_session.recordings = LinepoolRecordings.new(path)
	return true


## The same, from the export's text.
func load_lines_text(json: String) -> bool:
	if not _open(json):
		return false
	_file.is_watched = false
	return true
