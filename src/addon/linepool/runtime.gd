extends Node
## What stands behind the autoload: it joins playback to the lines file, and to Popochiu if it is there.

## An utterance begins: [code]{speaker, emotion, seconds, text}[/code]. With no text it is a pause.
## One that has been recorded also has [code]voice[/code], the path of its file.
signal spoke(utterance: Dictionary)
## Nothing is left to say.
signal finished
## A pool has answered. [param line_id] is the permanent id that names the line's recording.
signal picked(address: String, line_id: String)

const Address := preload("playback/address.gd")
const LinepoolClicks := preload("popochiu/clicks.gd")
const LinepoolEndings := preload("playback/endings.gd")
const LinepoolGame := preload("popochiu/game.gd")
const LinepoolGameClick := preload("popochiu/click.gd")
const LinepoolLinesFile := preload("lines_file.gd")
const LinepoolOwnLines := preload("own_lines/own_lines.gd")
const LinepoolPool := preload("playback/pool.gd")
const LinepoolPopochiuSpeech := preload("popochiu/speech.gd")
const LinepoolRecordings := preload("voice/recordings.gd")
const LinepoolSession := preload("playback/session.gd")
const LinepoolSpeech := preload("speech.gd")
const LinepoolWorld := preload("playback/world.gd")
const Modes := preload("markup/modes.gd")

var _session: LinepoolSession = LinepoolSession.new()
var _world: LinepoolWorld = _session.world
var _endings: LinepoolEndings = LinepoolEndings.new(_world.library)
var _file: LinepoolLinesFile = LinepoolLinesFile.new()
var _speech: LinepoolSpeech
## These are null without Popochiu.
var _game: LinepoolGame
var _clicks: LinepoolClicks
var _own_lines: LinepoolOwnLines
## By address, the response whose later parts a script may still ask for.
var _in_parts: Dictionary = {}
var _has_set_seed: bool = false


func _init() -> void:
	_session.picked.connect(func(address: String, line_id: String) -> void: picked.emit(address, line_id))
	_forget()
	_session.recordings = LinepoolRecordings.new(_file.path)
	if _file.exists():
		_open(_file.read())


func _ready() -> void:
	if LinepoolGame.is_present(get_tree().root):
		_join_popochiu()
	else:
		_speech = LinepoolSpeech.new()
	_speech.has_listener = func() -> bool: return not spoke.get_connections().is_empty()
	_speech.spoke.connect(func(utterance: Dictionary) -> void: spoke.emit(utterance))
	_speech.finished.connect(func() -> void: finished.emit())
	add_child(_speech)


func _join_popochiu() -> void:
	_game = LinepoolGame.new(get_tree().root)
	_world.host = _game
	_world.library.set_more_speakers(_game.character_names())
	var speech: LinepoolPopochiuSpeech = LinepoolPopochiuSpeech.new(_game)
	_speech = speech
	_clicks = LinepoolClicks.new(_game, _world.library, _respond_to)
	add_child(_clicks)
	_own_lines = LinepoolOwnLines.new(_game, _clicks, _session, speech.timer, _refresh)
	speech.expecting.connect(_own_lines.expect_pool_line)
	add_child(_own_lines)
	_game.watch_objects()
	if _game.engine.has_signal("game_load_started"):
		_game.engine.connect("game_load_started", _on_game_load_started)


## A save from before the addon was added holds no memory of ours.
func _on_game_load_started() -> void:
	var save: Dictionary = _game.engine.get("loaded_game")
	var globals: Dictionary = LinepoolPool.field(save, "globals", {})
	if not globals.has(LinepoolGame.STATE_VARIABLE):
		_forget()


func _forget() -> void:
	_world.memories = {}
	_world.variables = {}
	_in_parts = {}
	if not _has_set_seed:
		_world.seed_value = RandomNumberGenerator.new().randi()


func _open(text: String) -> bool:
	var fault: String = _world.library.open(text)
	if not fault.is_empty():
		push_error("Linepool cannot read the lines: %s." % fault)
		return false
	_endings = LinepoolEndings.new(_world.library)
	if _own_lines:
		_own_lines.on_lines_changed()
	return true


func _refresh() -> void:
	var text: String = _file.read_if_rewritten()
	if not text.is_empty():
		_open(text)


func _resolve(typed: String) -> String:
	_refresh()
	return _endings.resolve(typed)


## Null without Popochiu, or when nothing is being clicked.
func _current_click() -> LinepoolGameClick:
	return _clicks.current() if _clicks else null


## The address that gives [code]$object[/code] and [code]$item[/code] when [param address] is played.
static func _subject(address: String, click: LinepoolGameClick) -> String:
	if click == null:
		return address
	var is_clicked: bool = Address.owner_of(address) == click.path and Address.item_of(address).is_empty()
	if Address.is_of_object(address) and not is_clicked:
		return address
	return click.address


func _respond_to(click: LinepoolGameClick) -> bool:
	if click == null:
		return false
	_refresh()
	var chain: PackedStringArray = click.chain()
	if not await _approach(chain, click.address, click):
		return true
	return await _speak(_session.click(chain, click.address), null, click.address)


## The address of a verb of a Popochiu object, or an empty string and an error in the log.
func _address_of(object: Node, verb: String) -> String:
	_refresh()
	var path: String = _game.path_of(object, _world.library.objects) if _game else ""
	if path.is_empty():
		push_error("Linepool: %s is not a prop, hotspot, character or item of Popochiu." % object)
		return ""
	var item: Node = LinepoolGame.node_in(_game.items, "active") if verb == Address.ANY_ITEM else null
	return "%s:%s" % [path, "item/" + LinepoolGame.name_of(item) if item else verb]


## Says [param count] bubbles from [param first] on. [param key] names the response for its later parts.
func _play(address: String, key: String, first: int, count: int, values: Dictionary) -> bool:
	var none: Array[Dictionary] = []
	if first <= 0:
		_in_parts.erase(key)
		var click: LinepoolGameClick = _current_click()
		var subject: String = _subject(address, click)
		if not _world.library.stands_alone(address) and not await _approach(_session.chain_of(address), subject, click):
			return true
		_in_parts[key] = _pick(address, subject, values)
	var response: Array[Dictionary] = _in_parts.get(key, none)
	var start: int = clampi(first, 0, response.size())
	return await _speak(response.slice(start, response.size() if count < 0 else start + count), null, address)


func _pick(address: String, subject: String, values: Dictionary) -> Array[Dictionary]:
	if values.is_empty():
		return _session.click_address(address, subject)
	return _session.with_values(values, _session.click_address.bind(address, subject))


## The walk comes before the pick, so that a walk that is broken off uses up no line. It is then false.
func _approach(chain: PackedStringArray, subject: String, click: LinepoolGameClick) -> bool:
	var pool: LinepoolPool = _session.answering(chain, subject) if click and click.address == subject else null
	return pool == null or await _clicks.approach(click, pool)


## [param address] tells whose lines they are, since those of a room end with it.
func _speak(utterances: Array[Dictionary], character: Object, address: String) -> bool:
	if utterances.is_empty():
		return false
	if not is_node_ready():
		await ready
	await _speech.speak(utterances, character, Address.room_of(address))
	return true


func _pick_from(lines: PackedStringArray, mode: String, speaker: String, key: String) -> Array[Dictionary]:
	if not Modes.ALL.has(mode):
		push_error('Linepool: "%s" is not a mode. Use one of %s.' % [mode, ", ".join(Modes.ALL)])
		return []
	_refresh()
	var pool: LinepoolPool = _world.library.array_pool(lines, mode, speaker, key)
	return _session.ask(pool, _subject(pool.address if pool.address == key else "", _current_click()))
