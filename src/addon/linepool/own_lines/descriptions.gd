extends RefCounted
## Translates the descriptions of objects. The interface joins them to other words, as in "Look at crate",
## so it is the objects that have to change.

const Characters := preload("../markup/characters.gd")
const LinepoolGame := preload("../popochiu/game.gd")
const LinepoolLibrary := preload("../playback/library.gd")
const LinepoolPlace := preload("place.gd")
const LinepoolSpot := preload("spot.gd")
const LinepoolTranslator := preload("translator.gd")

## An object's description as the game gave it, and as it was translated.
const MARK: StringName = &"_linepool_description"

var is_on: bool = false

var _game: LinepoolGame
var _library: LinepoolLibrary
var _place: LinepoolPlace
var _translator: LinepoolTranslator


func _init(game: LinepoolGame, library: LinepoolLibrary, place: LinepoolPlace, translator: LinepoolTranslator) -> void:
	_game = game
	_library = library
	_place = place
	_translator = translator
	game.object_added.connect(_on_object_added)


func refresh_all() -> void:
	for object: Node in _game.objects():
		_refresh(object.get_instance_id())


func _on_object_added(object: Node) -> void:
	# A script may change a description at any time, so it is looked at again just before it is shown.
	if not object.is_connected("mouse_entered", _refresh):
		object.connect("mouse_entered", _refresh.bind(object.get_instance_id()))
	if is_on or object.has_meta(MARK):
		_refresh.call_deferred(object.get_instance_id())


func _refresh(id: int) -> void:
	var object: Node = instance_from_id(id)
	if object == null or not (is_on or object.has_meta(MARK)):
		return
	_translator.is_quiet = true
	var shown: String = object.get("description")
	_translator.is_quiet = false
	var earlier: Array = object.get_meta(MARK, ["", ""])
	var source: String = earlier[0] if shown == earlier[1] else shown
	var words: String = _translation(source, _game.path_of(object, _library.objects)) if is_on else ""
	if not words.is_empty():
		object.set_meta(MARK, [source, words])
		object.set("description", words)
	elif source != shown:
		object.set("description", source)


func _translation(source: String, path: String) -> String:
	var text: String = Characters.trim(source)
	var spot: LinepoolSpot = _place.choose_shown(_translator.spots().find(text), ["description"], path)
	var is_its_own: bool = spot != null and (spot.line.role == "description" or spot.owner() == path)
	return _translator.words_of(spot, spot.values_in(text)) if is_its_own else ""
