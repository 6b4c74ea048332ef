extends "../markup/tree.gd".LinepoolCandidate
## One response. Its tags are read at once, and its words when it is first said.

const Bubbles := preload("../markup/bubbles.gd")
const Characters := preload("../markup/characters.gd")
const LinepoolBubble := preload("../markup/tree.gd").LinepoolBubble
const LinepoolCast := preload("../markup/cast.gd")
const LinepoolTags := preload("../markup/tags.gd")
const Translations := preload("translations.gd")

static var _no_tags: LinepoolTags = LinepoolTags.new()

var text: String
var tags: LinepoolTags = _no_tags
## By locale.
var translations: Dictionary

## For a string of the game's own: its key in a string table, its role, and whether the game fills in values.
var key: String
var role: String
var has_gaps: bool

var _bubbles_by_text: Dictionary


func _init(its_id: String, its_text: String) -> void:
	id = its_id
	text = its_text
	body = text
	if text.contains("#"):
		var first_line: String = text.get_slice("\n", 0)
		var start: int = LinepoolTags.find_start(first_line)
		if start < first_line.length():
			tags = LinepoolTags.new(first_line, start)
			weight = tags.weight
			body = first_line.left(start).rstrip(Characters.SPACES) + text.substr(first_line.length())
	body = body.lstrip(Characters.SPACES).rstrip(Characters.SPACES)


## A translation gives the words. The tags are always the source's.
func bubbles(cast: LinepoolCast, locale: String, language: String) -> Array[LinepoolBubble]:
	var translated: String = "" if translations.is_empty() else Translations.find(translations, locale, language)
	if not _bubbles_by_text.has(translated):
		var read: Array[LinepoolBubble] = Bubbles.read(text if translated.is_empty() else translated, cast)
		if cast and not translated.is_empty():
			read = Translations.with_cues_of(source_bubbles(cast), read)
		_bubbles_by_text[translated] = read
	return _bubbles_by_text[translated]


func source_bubbles(cast: LinepoolCast) -> Array[LinepoolBubble]:
	if not _bubbles_by_text.has(""):
		_bubbles_by_text[""] = Bubbles.read(text, cast)
	return _bubbles_by_text[""]
