extends Node
## Gives translations and recordings to the lines that the game's scripts say themselves.

const LinepoolCast := preload("../markup/cast.gd")
const LinepoolClicks := preload("../popochiu/clicks.gd")
const LinepoolDescriptions := preload("descriptions.gd")
const LinepoolGame := preload("../popochiu/game.gd")
const LinepoolLineTimer := preload("../popochiu/line_timer.gd")
const LinepoolPlace := preload("place.gd")
const LinepoolRelay := preload("relay.gd")
const LinepoolSession := preload("../playback/session.gd")
const LinepoolSpot := preload("spot.gd")
const LinepoolTranslator := preload("translator.gd")
const Translations := preload("../playback/translations.gd")

var _game: LinepoolGame
var _session: LinepoolSession
var _timer: LinepoolLineTimer
## Reads the lines again, if they have been rewritten.
var _refresh: Callable
var _place: LinepoolPlace
var _translator: LinepoolTranslator
var _descriptions: LinepoolDescriptions
var _bubbles: LinepoolRelay
var _system_texts: LinepoolRelay
var _is_translating: bool = false
var _is_pool_line_next: bool = false


func _init(
	game: LinepoolGame, clicks: LinepoolClicks, session: LinepoolSession, timer: LinepoolLineTimer, refresh: Callable
) -> void:
	_game = game
	_session = session
	_timer = timer
	_refresh = refresh
	_place = LinepoolPlace.new(game, clicks)
	_translator = LinepoolTranslator.new(session.world, _place)
	_descriptions = LinepoolDescriptions.new(game, session.world.library, _place, _translator)
	_bubbles = LinepoolRelay.new(Signal(game.characters, "character_spoke"), game.engine)
	_system_texts = LinepoolRelay.new(Signal(game.interface, "system_text_shown"), game.engine)
	game.characters.connect("character_spoke", _on_character_spoke)
	game.interface.connect("system_text_shown", _on_system_text_shown)
	process_mode = Node.PROCESS_MODE_ALWAYS


func _ready() -> void:
	_follow_locale()


func _exit_tree() -> void:
	TranslationServer.remove_translation(_translator)


func _notification(what: int) -> void:
	if what == NOTIFICATION_TRANSLATION_CHANGED and is_node_ready() and _translator.locale != TranslationServer.get_locale():
		_follow_locale()


## Parts of the interface connect late, and a game may add more.
func _process(_delta: float) -> void:
	_take_listeners()


func on_lines_changed() -> void:
	_translator.forget()
	_follow_locale()


## A pool's line has its translation and its recording already.
func expect_pool_line(is_next: bool) -> void:
	_is_pool_line_next = is_next
	_translator.is_quiet = is_next


func _take_listeners() -> void:
	_bubbles.take_listeners()
	_system_texts.take_listeners()


func _follow_locale() -> void:
	var locale: String = TranslationServer.get_locale()
	var was_translating: bool = _is_translating
	_is_translating = _session.world.library.has_translations_for(locale)
	_descriptions.is_on = _is_translating
	set_process(_is_translating)
	TranslationServer.remove_translation(_translator)
	_translator.locale = locale
	if _is_translating:
		_add_translator_first(locale)
		# A line may come in this very frame. At start-up, Popochiu may be ready only at its end.
		_take_listeners()
		_take_listeners.call_deferred()
	if _is_translating or was_translating:
		_descriptions.refresh_all()
		# What is on the screen has already asked for its words.
		get_tree().root.propagate_notification.call_deferred(NOTIFICATION_TRANSLATION_CHANGED)


## Godot takes the first answer in the very locale, and a line that was translated anew must be heard.
func _add_translator_first(locale: String) -> void:
	var theirs: Array[Translation] = []
	var table: Translation = TranslationServer.get_translation_object(locale)
	while table and TranslationServer.compare_locales(locale, table.locale) == Translations.EXACT:
		theirs.append(table)
		TranslationServer.remove_translation(table)
		table = TranslationServer.get_translation_object(locale)
	TranslationServer.add_translation(_translator)
	for each: Translation in theirs:
		TranslationServer.add_translation(each)


func _on_character_spoke(character: Node, text: String = "") -> void:
	var names: PackedStringArray = [LinepoolGame.name_of(character)]
	if character == LinepoolGame.node_in(_game.characters, "player"):
		names.append(LinepoolCast.PLAYER)
	var words: String = _hear(names, text, true)
	if _timer.is_voiced():
		_game.silence(character)
	# Up to 2.1 a bubble may ask for a translation of what it is handed, and these words are final.
	_translator.is_quiet = true
	_bubbles.pass_on([character, words])
	_translator.is_quiet = false


func _on_system_text_shown(text: String = "") -> void:
	_system_texts.pass_on([_hear([LinepoolCast.SYSTEM], text, false)])


## Starts the line's recording, and gives the words to show.
func _hear(speakers: PackedStringArray, text: String, is_bubble: bool) -> String:
	if _is_pool_line_next:
		expect_pool_line(false)
		return text
	_timer.release()
	var source: String = _translator.take_source(text)
	_refresh.call()
	var has_recordings: bool = _session.recordings.has_any()
	var spot: LinepoolSpot = _spot_of(source, speakers) if _is_translating or _has_twins(has_recordings) else null
	var words: String = _translator.words_of(spot, spot.values_in(source) if spot.line.key != source else {}) if spot else ""
	words = text if words.is_empty() else words
	for speaker: String in speakers if has_recordings else PackedStringArray():
		var path: String = _session.recording_of(speaker, words, spot.line.id if spot else "")
		if not path.is_empty():
			var seconds: float = _game.engine.get("auto_continue_after")
			_timer.time(seconds if is_bubble else -1.0, is_bubble, path, false)
			break
	return words


## The lines file lists the game's own lines where one text has several recordings.
func _has_twins(has_recordings: bool) -> bool:
	return has_recordings and not _session.world.library.scripts.is_empty()


func _spot_of(source: String, speakers: PackedStringArray) -> LinepoolSpot:
	var keyed: Array[LinepoolSpot] = _translator.spots().of_key(source)
	if not keyed.is_empty() and keyed[0].gaps.is_empty():
		return _place.choose_said(keyed, speakers)
	return _place.choose_said(_translator.spots().find(source), speakers)
