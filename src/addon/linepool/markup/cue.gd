extends RefCounted
## A speaker, an emotion and seconds, read backwards from their colon.

const Characters := preload("characters.gd")
const LinepoolCast := preload("cast.gd")

## What a cue inside a line must follow.
const PUNCTUATION: String = ".!?…,;—。！？、，"

var speaker: String = ""
var emotion: String = ""
## Negative means none.
var seconds: float = -1.0
## Where the text before the emotion and seconds ends.
var before: int

var _line: String
var _earliest: int


## It looks no further back than [param earliest].
func _init(line: String, earliest: int, colon: int) -> void:
	_line = line
	_earliest = earliest
	before = Characters.skip_spaces_back(line, earliest, colon)


## Whether it opens its line. The longest name is tried first, since one may end in parentheses.
func read_leading(cast: LinepoolCast) -> bool:
	_earliest = Characters.skip_spaces(_line, _earliest, before)
	while before > _earliest:
		speaker = cast.find(Characters.slice(_line, _earliest, before))
		if not speaker.is_empty():
			return true
		if not _read_mark():
			return false
	return _has_mark()


## Whether it starts a new bubble inside its line.
func read_inner() -> bool:
	while before > _earliest and _read_mark():
		pass
	return _has_mark() and before > _earliest and PUNCTUATION.contains(_line[before - 1])


func _has_mark() -> bool:
	return not emotion.is_empty() or seconds >= 0.0


func _read_mark() -> bool:
	var is_emotion: bool = _line[before - 1] == ")" and emotion.is_empty()
	if not is_emotion and not (_line[before - 1] == "]" and seconds < 0.0):
		return false
	var found: int = Characters.slice(_line, _earliest, before).rfind("(" if is_emotion else "[")
	if found < 0:
		return false
	var inside: String = Characters.slice(_line, _earliest + found + 1, before - 1)
	if is_emotion and Characters.is_word(inside):
		emotion = inside
	elif not is_emotion and Characters.read_number(inside) >= 0.0:
		seconds = Characters.read_number(inside)
	else:
		return false
	before = Characters.skip_spaces_back(_line, _earliest, _earliest + found)
	return true
