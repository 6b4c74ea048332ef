extends "../speech.gd"
## Speaks through Popochiu's characters and its system text.

const LinepoolCast := preload("../markup/cast.gd")
const LinepoolGame := preload("game.gd")

var _game: LinepoolGame
var _cast: LinepoolCast


func _init(game: LinepoolGame) -> void:
	_game = game
	_cast = LinepoolCast.new(game.character_names())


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
	if seconds >= 0.0:
		_game.engine.set("auto_continue_after", seconds)
	var character: Node = _character(speaker, given)
	if character:
		await character.call("say", text, utterance["emotion"])
	elif speaker == LinepoolCast.SYSTEM:
		await _show_system_text(text, seconds)
	else:
		push_warning('Linepool: "%s" is not in the room, so the line is shown as system text.' % speaker)
		await _show_system_text(text if speaker == LinepoolCast.PLAYER else "%s: %s" % [speaker, text], seconds)
	if seconds >= 0.0:
		_game.engine.set("auto_continue_after", -1.0)


## Null when it is not on the screen, where Popochiu would wait for its bubble for ever.
func _character(speaker: String, given: WeakRef) -> Node:
	var character: Node = given.get_ref()
	if character == null or LinepoolGame.name_of(character) != speaker:
		var name_in_game: String = _cast.find(speaker)
		if name_in_game == LinepoolCast.PLAYER:
			character = LinepoolGame.node_in(_game.characters, "player")
		elif name_in_game.is_empty() or name_in_game == LinepoolCast.SYSTEM:
			character = null
		else:
			character = _game.characters.call("get_character", name_in_game)
	return character if character and character.is_inside_tree() else null


func _pause(seconds: float) -> void:
	var blocks: bool = not _game.interface.get("is_blocked")
	if blocks:
		_game.interface.call("block")
	await _game.engine.call("wait", seconds)
	if blocks:
		_game.interface.call("unblock")


## Popochiu times only the bubbles of characters, so system text is closed from here.
func _show_system_text(text: String, seconds: float) -> void:
	var timer: SceneTreeTimer = get_tree().create_timer(seconds) if seconds >= 0.0 else null
	if timer:
		timer.timeout.connect(_close_system_text)
	await _game.interface.call("show_system_text", text)
	if timer:
		timer.timeout.disconnect(_close_system_text)


func _close_system_text() -> void:
	for connection: Dictionary in _game.interface.get_signal_connection_list("system_text_shown"):
		var callable: Callable = connection["callable"]
		if callable.get_object().has_method("close"):
			callable.get_object().call("close")
