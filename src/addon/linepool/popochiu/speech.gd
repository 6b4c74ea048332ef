extends "../speech.gd"
## Speaks through Popochiu's characters and its system text.

## One of our lines is on its way to the screen, or no longer is.
signal expecting(is_next: bool)

const LinepoolCast := preload("../markup/cast.gd")
const LinepoolGame := preload("game.gd")
const LinepoolLineTimer := preload("line_timer.gd")
const LinepoolWings := preload("wings.gd")

var timer: LinepoolLineTimer

var _game: LinepoolGame
var _cast: LinepoolCast
var _wings: LinepoolWings = LinepoolWings.new()


func _init(game: LinepoolGame) -> void:
	super()
	_game = game
	_cast = LinepoolCast.new(game.character_names())
	timer = LinepoolLineTimer.new(game, _voice, _wings)
	add_child(timer)
	add_child(_wings)


## Popochiu itself takes the clicks that end a line.
func advance() -> void:
	pass


func stop() -> void:
	super()
	timer.cut_recording()


## It waits for no earlier response, since Popochiu abandons a line whose room has closed.
## [param character] says the lines that are given to its name. The lines of [param room] end when it
## closes, as those of its own scripts do, unless they are in a queue, which outlives it.
func speak(utterances: Array[Dictionary], character: Object, room: String) -> void:
	var is_here: bool = not room.is_empty() and room == _game.current_room()
	var ends_with_room: bool = is_here and not _game.engine.get("playing_queue")
	var home: WeakRef = weakref(LinepoolGame.node_in(_game.rooms, "current"))
	_last_turn += 1
	var turn: int = _last_turn
	var given: WeakRef = weakref(character)
	for utterance: Dictionary in utterances:
		if turn <= _stopped_turn or _game.engine.get("cutscene_skipped"):
			await get_tree().process_frame
			break
		if ends_with_room and home.get_ref() == null:
			break
		spoke.emit(utterance)
		await _say(utterance, given)
	if turn == _last_turn:
		_finished_turn = turn
		finished.emit()


func _say(utterance: Dictionary, given: WeakRef) -> void:
	var speaker: String = utterance["speaker"]
	var text: String = utterance["text"]
	var seconds: float = -1.0 if utterance["seconds"] == null else utterance["seconds"]
	if text.is_empty():
		await _pause(seconds)
		return
	var character: Node2D = _character(speaker, given)
	timer.time(seconds, character != null, str(utterance.get("voice", "")), true)
	expecting.emit(true)
	if character:
		await _say_as(character, text, str(utterance["emotion"]))
	else:
		await _show_system_text(speaker, text)
	expecting.emit(false)


func _show_system_text(speaker: String, text: String) -> void:
	if speaker != LinepoolCast.SYSTEM:
		push_warning('Linepool: "%s" is no character of this game, so the line is shown as system text.' % speaker)
	var is_named: bool = not speaker in [LinepoolCast.SYSTEM, LinepoolCast.PLAYER]
	await _game.interface.call("show_system_text", "%s: %s" % [speaker, text] if is_named else text)


func _say_as(character: Node2D, text: String, emotion: String) -> void:
	if character.get_parent() == null:
		_wings.take(character, LinepoolGame.node_in(_game.rooms, "current"))
	if emotion.is_empty():
		await character.call("say", text)
	elif _says_with_emotion(character):
		await character.call("say", text, emotion)
	else:
		var earlier: String = character.get("emotion")
		character.set("emotion", emotion)
		await character.call("say", text)
		if character.get("emotion") == emotion:
			character.set("emotion", earlier)
	_wings.let_go(character)


## Up to 2.1 the second parameter of [code]say[/code] is the emotion. From 2.2 it is the values to fill in,
## which are null unless given. A game may override the method, so its own signature decides.
static func _says_with_emotion(character: Node) -> bool:
	var script: Script = character.get_script()
	for method: Dictionary in script.get_script_method_list():
		if method["name"] == "say":
			var parameters: Array = method["args"]
			var defaults: Array = method["default_args"]
			var place: int = defaults.size() - parameters.size() + 1
			if parameters.size() < 2:
				return false
			return parameters[1]["type"] == TYPE_STRING or (place >= 0 and defaults[place] != null)
	return false


## Null when the game has no such character.
func _character(speaker: String, given: WeakRef) -> Node2D:
	var character: Node = given.get_ref()
	if character and LinepoolGame.name_of(character) == speaker:
		return character
	var name_in_game: String = _cast.find(speaker)
	if name_in_game == LinepoolCast.PLAYER:
		return LinepoolGame.node_in(_game.characters, "player")
	if name_in_game.is_empty() or name_in_game == LinepoolCast.SYSTEM:
		return null
	return _game.characters.call("get_character", name_in_game)


func _pause(seconds: float) -> void:
	var blocks: bool = not _game.interface.get("is_blocked")
	if blocks:
		_game.interface.call("block")
	await _game.engine.call("wait", seconds)
	if blocks:
		_game.interface.call("unblock")
