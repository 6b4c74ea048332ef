extends Node
## What stands behind the autoload: it joins playback to the lines file, and to Popochiu if it is there.

## An utterance begins: [code]{speaker, emotion, seconds, text}[/code]. With no text it is a pause.
signal spoke(utterance: Dictionary)
## Nothing is left to say.
signal finished
## A pool has answered. [param line_id] is the permanent id that names the line's recording.
signal picked(address: String, line_id: String)

const Address := preload("playback/address.gd")
const Click := preload("popochiu/click.gd")
const Clicks := preload("popochiu/clicks.gd")
const Endings := preload("playback/endings.gd")
const Game := preload("popochiu/game.gd")
const LinesFile := preload("lines_file.gd")
const Modes := preload("markup/modes.gd")
const Pool := preload("playback/pool.gd")
const PopochiuSpeech := preload("popochiu/speech.gd")
const Session := preload("playback/session.gd")
const Speech := preload("speech.gd")
const World := preload("playback/world.gd")

var _session: Session = Session.new()
var _world: World = _session.world
var _endings: Endings = Endings.new(_world.library)
var _file: LinesFile = LinesFile.new()
var _speech: Speech
## Both are null without Popochiu.
var _game: Game
var _clicks: Clicks
var _has_set_seed: bool = false


func _init() -> void:
	_session.picked.connect(func(address: String, line_id: String) -> void: picked.emit(address, line_id))
	_forget()
	if _file.exists():
		_open(_file.read())


func _ready() -> void:
	if Game.is_present(get_tree().root):
		_join_popochiu()
	else:
		_speech = Speech.new()
	_speech.has_listener = func() -> bool: return not spoke.get_connections().is_empty()
	_speech.spoke.connect(func(utterance: Dictionary) -> void: spoke.emit(utterance))
	_speech.finished.connect(func() -> void: finished.emit())
	add_child(_speech)


func _join_popochiu() -> void:
	_game = Game.new(get_tree().root)
	_world.host = _game
	_world.library.set_more_speakers(_game.character_names())
	_speech = PopochiuSpeech.new(_game)
	_clicks = Clicks.new(_game, _world.library, _respond_to)
	add_child(_clicks)
	if _game.engine.has_signal("game_load_started"):
		_game.engine.connect("game_load_started", _on_game_load_started)


## A save from before the addon was added holds no memory of ours.
func _on_game_load_started() -> void:
	var save: Dictionary = _game.engine.get("loaded_game")
	var globals: Dictionary = Pool.field(save, "globals", {})
	if not globals.has(Game.STATE_VARIABLE):
		_forget()


func _forget() -> void:
	_world.memories = {}
	_world.variables = {}
	if not _has_set_seed:
		_world.seed_value = RandomNumberGenerator.new().randi()


func _open(text: String) -> bool:
	var fault: String = _world.library.open(text)
	if not fault.is_empty():
		push_error("Linepool cannot read the lines: %s." % fault)
		return false
	_endings = Endings.new(_world.library)
	return true


func _refresh() -> void:
	var text: String = _file.read_if_rewritten()
	if not text.is_empty():
		_open(text)


func _resolve(typed: String) -> String:
	_refresh()
	return _endings.resolve(typed)


## Null without Popochiu, or when nothing is being clicked.
func _current_click() -> Click:
	return _clicks.current() if _clicks else null


## The address that gives [code]$object[/code] and [code]$item[/code] when [param address] is played.
static func _subject(address: String, click: Click) -> String:
	if click == null:
		return address
	var path: String = Address.owner_of(address)
	var is_object: bool = address.contains(":") and (path.count("/") == 3 or path.get_slice("/", 0) in ["characters", "items"])
	if is_object and (path != click.path or not Address.item_of(address).is_empty()):
		return address
	return click.address


func _respond_to(click: Click) -> bool:
	if click == null:
		return false
	_refresh()
	return await _play(click.chain(), click.address, click)


## The walk comes before the pick, so that a walk that is broken off uses up no line.
func _play(chain: PackedStringArray, subject: String, click: Click) -> bool:
	var pool: Pool = _session.answering(chain, subject) if click and click.address == subject else null
	if pool and not await _clicks.approach(click, pool):
		return true
	return await _speak(_session.click(chain, subject), null)


func _speak(utterances: Array[Dictionary], character: Object) -> bool:
	if utterances.is_empty():
		return false
	if not is_node_ready():
		await ready
	await _speech.speak(utterances, character)
	return true


func _pick_from(lines: PackedStringArray, mode: String, speaker: String, key: String) -> Array[Dictionary]:
	if not Modes.ALL.has(mode):
		push_error('Linepool: "%s" is not a mode. Use one of %s.' % [mode, ", ".join(Modes.ALL)])
		return []
	_refresh()
	var pool: Pool = _world.library.array_pool(lines, mode, speaker, key)
	return _session.ask(pool, _subject(pool.address if pool.address == key else "", _current_click()))
