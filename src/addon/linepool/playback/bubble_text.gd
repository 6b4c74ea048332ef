extends RefCounted
## Builds one bubble's text. Spaces are held back until something follows, so they can be dropped.

const Characters := preload("../markup/characters.gd")

const TAKES_SPACES_AWAY: String = Characters.SPACES + ".,!?;:…"

static var _letter_or_digit: RegEx = RegEx.create_from_string(r"[\p{L}\p{N}]")

var text: String = ""
## Counts the pieces written, which tells whether a form gave anything.
var writes: int = 0

var _held: String = ""
var _swallow: bool = false


## With [param keep_spaces], no space of [param piece] is ever trimmed.
func write(piece: String, keep_spaces: bool = false) -> void:
	if piece.is_empty():
		return
	writes += 1
	if _swallow and TAKES_SPACES_AWAY.contains(piece[0]):
		_held = ""
	_swallow = false
	var solid: String = piece if keep_spaces else piece.rstrip(Characters.SPACES)
	if solid.is_empty():
		_held += piece
		return
	if not text.is_empty():
		text += _held + solid
	else:
		text = solid if keep_spaces else solid.lstrip(Characters.SPACES)
	_held = piece.substr(solid.length())


## A form that gave nothing may take the spaces before it away.
func end_form(writes_before: int) -> void:
	_swallow = _swallow or writes == writes_before


func mark() -> Array:
	return [text.length(), _held, _swallow, writes]


func rewind(marked: Array) -> void:
	var length: int = marked[0]
	text = text.left(length)
	_held = marked[1]
	_swallow = marked[2]
	writes = marked[3]


## Passes over punctuation and square brackets.
func capitalise_from(start: int) -> void:
	var bracketed: bool = false
	var last_close: int = text.rfind("]")
	for index: int in range(start, text.length()):
		var letter: String = text[index]
		if letter == "[" or letter == "]":
			bracketed = letter == "[" and index < last_close
		elif not bracketed and _letter_or_digit.search(letter):
			text[index] = Characters.upper_case(letter)
			return
