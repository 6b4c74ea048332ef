extends RefCounted
## Responses and the mode that picks among them.

const Hash := preload("hash.gd")
const LinepoolCandidate := preload("../markup/tree.gd").LinepoolCandidate
const LinepoolCast := preload("../markup/cast.gd")
const LinepoolLine := preload("line.gd")

## It names the pool's memory.
var address: String
var mode: String
## Null for a phrase.
var cast: LinepoolCast
var speaker: String = LinepoolCast.PLAYER
var walk: bool = false
var face: bool = false
## Without those that are blank, or only a note.
var lines: Array[LinepoolCandidate] = []
## Those that have [code]#if[/code], [code]#once[/code] or [code]#first[/code].
var limited: Array[LinepoolLine] = []


## [param json] is a pool of the lines file. What is missing or of the wrong type is left out.
func _init(its_address: String, json: Dictionary, its_cast: LinepoolCast) -> void:
	address = its_address
	cast = its_cast
	mode = field(json, "mode", "random")
	walk = field(json, "walk", false)
	face = field(json, "face", false)
	var named: String = field(json, "speaker", "")
	if not named.is_empty():
		var spelt: String = cast.find(named) if cast else ""
		speaker = named if spelt.is_empty() else spelt
	_read_lines(json)


## A field of a JSON object, or [param otherwise] when it has another type or is missing.
static func field(json: Dictionary, name: String, otherwise: Variant) -> Variant:
	var value: Variant = json.get(name)
	return value if typeof(value) == typeof(otherwise) else otherwise


func _read_lines(json: Dictionary) -> void:
	var texts: Array = field(json, "lines", [])
	var ids: Array = field(json, "ids", [])
	var columns: Dictionary = field(json, "translations", {})
	var keys: Array = field(json, "keys", [])
	var strings: Array = field(json, "game", [])
	var repeats: Dictionary = {}
	for index: int in texts.size():
		var text: String = str(texts[index])
		var id: String = str(ids[index]) if index < ids.size() else ""
		if id.is_empty():
			var repeat: int = repeats.get(text, 0)
			repeats[text] = repeat + 1
			id = Hash.line_id(address, repeat, text)
		var line: LinepoolLine = LinepoolLine.new(id, text)
		if line.body.is_empty() and (not text.contains("#") or text.get_slice("#", 1).begins_with("note")):
			continue
		for locale: String in columns:
			var column: Array = field(columns, locale, [])
			line.translations[locale] = column[index] if index < column.size() else ""
		if index < keys.size():
			line.key = str(keys[index])
		if index < strings.size() and strings[index] is Dictionary:
			var string: Dictionary = strings[index]
			line.role = field(string, "role", "")
			line.has_gaps = string.has("gaps")
		if line.tags.is_once or line.tags.is_first or not line.tags.conditions.is_empty():
			limited.append(line)
		lines.append(line)
