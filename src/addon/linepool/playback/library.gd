extends RefCounted
## The lines file. Opening it costs only Godot's own parse: a pool is read when it is first asked for.

const Address := preload("address.gd")
const LinepoolCast := preload("../markup/cast.gd")
const LinepoolLine := preload("line.gd")
const LinepoolPool := preload("pool.gd")
const Translations := preload("translations.gd")

const FORMAT: String = "linepool-lines"
const VERSION: int = 2
const MAX_ARRAYS_KEPT: int = 512

## The locale that the lines are written in.
var language: String = "en"
## Starting values.
var variables: Dictionary = {}
## All as they stand in the file. The game says the lines of its scripts itself.
var pools: Dictionary = {}
var scripts: Dictionary = {}
var objects: Dictionary = {}

var _names: PackedStringArray = []
var _more_names: PackedStringArray = []
var _cast: LinepoolCast = LinepoolCast.new()
var _read_pools: Dictionary = {}
var _array_pools: Dictionary = {}


## Gives the reason when it cannot, and then keeps the lines that it had.
func open(text: String) -> String:
	var parser: JSON = JSON.new()
	if parser.parse(text) != OK:
		return "it is cut off or damaged at line %d" % (parser.get_error_line() + 1)
	var json: Dictionary = parser.data if parser.data is Dictionary else {}
	if LinepoolPool.field(json, "format", "") != FORMAT or not json.get("pools") is Dictionary:
		return "it is not a JSON export of Linepool"
	if LinepoolPool.field(json, "version", 0.0) > VERSION:
		return "it comes from a newer version of Linepool, so update addons/linepool"
	pools = json["pools"]
	scripts = LinepoolPool.field(json, "scripts", {})
	language = LinepoolPool.field(json, "language", "en")
	objects = LinepoolPool.field(json, "objects", {})
	variables = LinepoolPool.field(json, "variables", {})
	_names = LinepoolPool.field(json, "cast", [])
	set_more_speakers(_more_names)
	return ""


## Names that are speakers as well as the file's cast.
func set_more_speakers(names: PackedStringArray) -> void:
	_more_names = names
	_cast = LinepoolCast.new(_names + names)
	_read_pools.clear()
	_array_pools.clear()


## Null when there is no such pool.
func pool(address: String) -> LinepoolPool:
	var section: Dictionary = pools if pools.has(address) else scripts
	if not _read_pools.has(address) and section.get(address) is Dictionary:
		var json: Dictionary = section[address]
		_read_pools[address] = LinepoolPool.new(address, json, null if Address.is_phrase(address) else _cast)
	return _read_pools.get(address)


func has_translations_for(locale: String) -> bool:
	var locales: Dictionary = {}
	for section: Dictionary in [scripts, pools]:
		for json: Variant in section.values():
			if json is Dictionary and "translations" in json and json["translations"] is Dictionary:
				var columns: Dictionary = json["translations"]
				for code: String in columns:
					locales[code] = code
	return not Translations.find(locales, locale, language).is_empty()


func has_any(addresses: PackedStringArray) -> bool:
	for address: String in addresses:
		if pools.has(address):
			return true
	return false


## Whether the pool takes the place of a line in a script. No other pool answers for it.
func stands_alone(address: String) -> bool:
	var json: Dictionary = LinepoolPool.field(pools, address, {})
	return json.has("replaces") or address.contains(":script/")


## A pool for an array of the game's own. With an address as its [param key], it shares that pool's
## memory, and the ids and translations of the lines that the two have in common.
func array_pool(texts: PackedStringArray, mode: String, speaker: String, key: String) -> LinepoolPool:
	var digest: String = "\n\n".join(texts).md5_text().left(12)
	var request: Array = [digest, mode, speaker, key]
	if not _array_pools.has(request):
		if _array_pools.size() >= MAX_ARRAYS_KEPT:
			_array_pools.clear()
		var address: String = key if key.contains(":") and Address.is_full(key) else "array/%s/%s" % [digest, key]
		var made: LinepoolPool = LinepoolPool.new(address, {"mode": mode, "speaker": speaker, "lines": Array(texts)}, _cast)
		_borrow(made, pool(address))
		_array_pools[request] = made
	return _array_pools[request]


## What players read for an object, or an empty string when the file does not list it.
func title(path: String, locale: String) -> String:
	if not objects.has(path):
		return ""
	var json: Dictionary = LinepoolPool.field(objects, path, {})
	var by_locale: Dictionary = LinepoolPool.field(json, "translations", {})
	for text: String in [Translations.find(by_locale, locale, language), LinepoolPool.field(json, "title", "")]:
		if not text.is_empty():
			return text
	return Address.name_of(path)


static func _borrow(borrower: LinepoolPool, lender: LinepoolPool) -> void:
	if lender == null:
		return
	var by_text: Dictionary = {}
	for line: LinepoolLine in lender.lines:
		var equal: Array = by_text.get_or_add(line.text, [])
		equal.append(line)
	for line: LinepoolLine in borrower.lines:
		var equal: Array = by_text.get(line.text, [])
		if not equal.is_empty():
			var twin: LinepoolLine = equal.pop_front()
			line.id = twin.id
			line.translations = twin.translations
