extends RefCounted
## The words, variables, strings and signs of a condition.

enum LinepoolKind { WORD, VARIABLE, STRING, SIGN, UNKNOWN }

const Characters := preload("characters.gd")

const STRING_ESCAPABLE: String = Characters.ESCAPABLE + '"'

static var _token: RegEx = RegEx.create_from_string(
	r"\G(?:\$([\p{L}\p{M}\p{N}_]+)|(==|!=|<=|>=|\+=|-=|[<>=()])|-?[0-9]+\.[0-9]+|-?[\p{L}\p{M}\p{N}_]+)"
)

var kinds: Array[LinepoolKind] = []
## Without a variable's [code]$[/code] or a string's quotes.
var texts: PackedStringArray = []


func _init(text: String) -> void:
	var index: int = Characters.skip_spaces(text, 0, text.length())
	while index < text.length():
		index = Characters.skip_spaces(text, _read(text, index), text.length())


## The offset of the quote that closes the string opened at [param open], or -1.
static func find_closing_quote(text: String, open: int) -> int:
	var index: int = open + 1
	while index < text.length():
		if text[index] == '"':
			return index
		if text[index] == "\\" and index + 1 < text.length():
			index += int(STRING_ESCAPABLE.contains(text[index + 1]))
		index += 1
	return -1


func _read(text: String, index: int) -> int:
	var close: int = find_closing_quote(text, index) if text[index] == '"' else -1
	if close >= 0:
		var inside: String = Characters.slice(text, index + 1, close)
		_add(LinepoolKind.STRING, Characters.unescape(inside, STRING_ESCAPABLE))
		return close + 1
	var found: RegExMatch = _token.search(text, index)
	if found == null:
		_add(LinepoolKind.UNKNOWN, "")
		return text.length()
	if found.get_start(1) >= 0:
		_add(LinepoolKind.VARIABLE, found.get_string(1))
	else:
		_add(LinepoolKind.SIGN if found.get_start(2) >= 0 else LinepoolKind.WORD, found.get_string())
	return found.get_end()


func _add(kind: LinepoolKind, text: String) -> void:
	kinds.append(kind)
	texts.append(text)
