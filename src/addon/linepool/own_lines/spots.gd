extends RefCounted
## Finds the bubbles that have a given text. A large game has tens of thousands, so they are first listed
## by their last words alone, and read only when those are asked for.

const Address := preload("../playback/address.gd")
const Characters := preload("../markup/characters.gd")
const LinepoolBubble := preload("../markup/tree.gd").LinepoolBubble
const LinepoolLibrary := preload("../playback/library.gd")
const LinepoolLine := preload("../playback/line.gd")
const LinepoolPool := preload("../playback/pool.gd")
const LinepoolSpot := preload("spot.gd")
const Translations := preload("../playback/translations.gd")

## A row of markup that is not simply words, with at most a cue before them.
static var _is_intricate: RegEx = RegEx.create_from_string(r"[{\\#]|\[br\]|:.*:|[.!?…,;—。！？、，]\s*[(\[].*:")

var _library: LinepoolLibrary
## The addresses of the pools, by the ending of each of their texts, and by each of their keys.
var _by_ending: Dictionary = {}
var _by_key: Dictionary = {}
var _with_gaps: Array[LinepoolSpot] = []
var _of_pool: Dictionary = {}


func _init(library: LinepoolLibrary) -> void:
	_library = library
	for section: Dictionary in [library.scripts, library.pools]:
		for address: String in section:
			var json: Dictionary = LinepoolPool.field(section, address, {})
			if not Address.is_phrase(address):
				_list(address, json)


## Those that are [param text] word for word, or else those that fit it with the least left to their gaps.
func find(text: String) -> Array[LinepoolSpot]:
	var found: Array[LinepoolSpot] = []
	for address: String in _by_ending.get(_ending_of(text), []):
		for spot: LinepoolSpot in _spots_of(address):
			if spot.gaps.is_empty() and spot.pieces[0] == text:
				found.append(spot)
	if not found.is_empty():
		return found
	var longest: int = 1
	for spot: LinepoolSpot in _with_gaps:
		if spot.values_in(text) == null:
			continue
		var length: int = "".join(spot.pieces).length()
		if length > longest:
			found.clear()
			longest = length
		if length == longest:
			found.append(spot)
	return found


## Those that the game asks for as [code]tr(key)[/code].
func of_key(key: String) -> Array[LinepoolSpot]:
	var found: Array[LinepoolSpot] = []
	for address: String in _by_key.get(key, []):
		for spot: LinepoolSpot in _spots_of(address):
			if spot.line.key == key:
				found.append(spot)
	return found


static func _ending_of(text: String) -> String:
	return text.substr(text.rfind(":") + 1).lstrip(Characters.SPACES).rstrip(Characters.SPACES)


func _list(address: String, json: Dictionary) -> void:
	for key: Variant in LinepoolPool.field(json, "keys", []):
		if key:
			_add(_by_key, str(key), address)
	var needs_reading: bool = false
	for text: Variant in LinepoolPool.field(json, "lines", []):
		for row: String in str(text).split("\n"):
			if _is_intricate.search(row) == null:
				_add(_by_ending, _ending_of(row), address)
			elif not row.contains("|") or row.contains("\\|"):
				needs_reading = true
	for spot: LinepoolSpot in _spots_of(address) if needs_reading else []:
		if spot.gaps.is_empty():
			_add(_by_ending, _ending_of(spot.pieces[0]), address)
		elif spot.line.has_gaps:
			_with_gaps.append(spot)


static func _add(index: Dictionary, text: String, address: String) -> void:
	var addresses: Array = index.get_or_add(text, [])
	if addresses.is_empty() or addresses[-1] != address:
		addresses.append(address)


func _spots_of(address: String) -> Array[LinepoolSpot]:
	if _of_pool.has(address):
		return _of_pool[address]
	var spots: Array[LinepoolSpot] = []
	var pool: LinepoolPool = _library.pool(address)
	for line_index: int in pool.lines.size() if pool else 0:
		var line: LinepoolLine = pool.lines[line_index]
		var bubbles: Array[LinepoolBubble] = Translations.with_words(line.source_bubbles(pool.cast))
		for bubble_index: int in bubbles.size():
			var spot: LinepoolSpot = LinepoolSpot.new(pool, line, bubbles[bubble_index])
			spot.bubble_index = bubble_index
			spot.order = spots.size()
			if not spot.pieces.is_empty():
				spots.append(spot)
	_of_pool[address] = spots
	return spots
