extends Translation
## Translates the game's own lines. Godot asks it for keys, options and labels, and from Popochiu 2.2 for
## every text. Where it is not sure that a text is one of those lines, the game's own translations answer.

const Characters := preload("../markup/characters.gd")
const Expansion := preload("../playback/expansion.gd")
const LinepoolPlace := preload("place.gd")
const LinepoolSpot := preload("spot.gd")
const LinepoolSpots := preload("spots.gd")
const LinepoolWorld := preload("../playback/world.gd")
const Translations := preload("../playback/translations.gd")

## Popochiu asks for descriptions, and Godot for the others.
const SHOWN_ROLES: PackedStringArray = ["option", "label", "description"]

static var _percent_gap: RegEx = RegEx.create_from_string(r"\A%[-+0-9.*]*[scdoxXfv]\z")

## It answers nothing meanwhile, as when a pool's line, which is translated already, is on its way.
var is_quiet: bool = false

var _world: LinepoolWorld
var _place: LinepoolPlace
var _spots: LinepoolSpots
var _last_message: String = ""
var _last_answer: String = ""


func _init(world: LinepoolWorld, place: LinepoolPlace) -> void:
	_world = world
	_place = place


func _get_message(message: StringName, context: StringName) -> StringName:
	if is_quiet or not context.is_empty() or OS.get_thread_caller_id() != OS.get_main_thread_id():
		return &""
	var keyed: LinepoolSpot = _place.choose_shown(spots().of_key(message), [], "")
	var answer: String = _for_key(keyed) if keyed else _for_text(message)
	if not answer.is_empty():
		_last_message = message
		_last_answer = answer
	return answer


func _get_plural_message(_message: StringName, _plural: StringName, _count: int, _context: StringName) -> StringName:
	return &""


func spots() -> LinepoolSpots:
	if _spots == null:
		_spots = LinepoolSpots.new(_world.library)
	return _spots


## For when the lines or the locale have changed.
func forget() -> void:
	_spots = null
	_last_answer = ""


## What was asked for, when [param text] is the answer that has just been given. Otherwise the text itself.
func take_source(text: String) -> String:
	var source: String = _last_message if text == _last_answer and not text.is_empty() else text
	_last_answer = ""
	return Characters.trim(source)


## The spot's words in the game's locale, or an empty string when it has none there.
func words_of(spot: LinepoolSpot, values: Variant) -> String:
	if not values is Dictionary or not is_translated(spot):
		return ""
	var outer: Dictionary = _world.given
	_world.given = values
	var texts: PackedStringArray = Expansion.new(_world).words_of(spot.pool, spot.line)
	_world.given = outer
	# A script says each string once, so its last one takes whatever more a translation has.
	var is_last: bool = spot.bubble_index == Translations.with_words(spot.line.source_bubbles(spot.pool.cast)).size() - 1
	return " ".join(texts.slice(spot.bubble_index, texts.size() if is_last else spot.bubble_index + 1))


func is_translated(spot: LinepoolSpot) -> bool:
	return not Translations.find(spot.line.translations, TranslationServer.get_locale(), _world.library.language).is_empty()


func _for_key(spot: LinepoolSpot) -> String:
	if spot.gaps.is_empty() or not is_translated(spot):
		return words_of(spot, {})
	# Only the game's own table knows how its script writes the gaps.
	is_quiet = true
	var entry: String = ""
	for code: String in TranslationServer.get_loaded_locales():
		var each: String = TranslationServer.get_translation_object(code).get_message(spot.line.key)
		if spot.values_in(Characters.trim(each).replace("%%", "%")) != null:
			entry = each
	is_quiet = false
	var format: String = _as_format(spot, Characters.trim(entry).replace("%%", "%"))
	return entry if format.is_empty() else format


func _for_text(message: String) -> String:
	if message == _last_answer and message != _last_message:
		return ""
	var text: String = Characters.trim(message)
	var found: Array[LinepoolSpot] = spots().find(text)
	if found.is_empty() and text.contains("%%"):
		text = text.replace("%%", "%")
		found = spots().find(text)
	var spot: LinepoolSpot = _place.choose_shown(found, SHOWN_ROLES, "")
	if spot == null:
		return ""
	if not spot.gaps.is_empty():
		return _as_format(spot, text) if _is_unfilled(spot, text) or not spot.line.role.is_empty() else ""
	var is_sure: bool = SHOWN_ROLES.has(spot.line.role) and not _place.is_elsewhere(spot)
	is_quiet = true
	var theirs: String = TranslationServer.translate(message)
	is_quiet = false
	var ours: String = words_of(spot, {}) if is_sure or theirs == message else ""
	return theirs if ours.is_empty() else ours


static func _is_unfilled(spot: LinepoolSpot, text: String) -> bool:
	var values: Dictionary = spot.values_in(text)
	return values.values().all(
		func(value: String) -> bool: return _percent_gap.search(value) != null or value.match("{*}")
	)


## The translation, with its gaps written as [param text] has them. [code]%[/code] fills gaps in their
## order, so one that moves them is empty here, and is translated once it has been filled in and is said.
func _as_format(spot: LinepoolSpot, text: String) -> String:
	var found: Variant = spot.values_in(text)
	var values: Dictionary = found if found is Dictionary else {}
	if not values.values().any(func(value: String) -> bool: return _percent_gap.search(value) != null):
		return words_of(spot, found)
	var marks: Dictionary = {}
	for gap: String in values:
		marks[gap] = "\u0001%s\u0001" % gap
	var pieces: PackedStringArray = words_of(spot, marks).replace("%", "%%").split("\u0001")
	if pieces.size() != spot.gaps.size() * 2 + 1:
		return ""
	for index: int in spot.gaps.size():
		if pieces[index * 2 + 1] != spot.gaps[index]:
			return ""
		pieces[index * 2 + 1] = values[spot.gaps[index]]
	return "".join(pieces)
