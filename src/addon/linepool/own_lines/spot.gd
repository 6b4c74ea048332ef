extends RefCounted
## One bubble that the game may say or show by itself, and where in the game it stands.

const Address := preload("../playback/address.gd")
const Characters := preload("../markup/characters.gd")
const LinepoolBubble := preload("../markup/tree.gd").LinepoolBubble
const LinepoolLine := preload("../playback/line.gd")
const LinepoolPart := preload("../markup/tree.gd").LinepoolPart
const LinepoolPool := preload("../playback/pool.gd")

var pool: LinepoolPool
var line: LinepoolLine
## Its place among the line's bubbles that have words.
var bubble_index: int
## Its place among all those of its pool.
var order: int
var speaker: String
## Its words, parted at its gaps. Empty when it has other forms, which no script can say.
var pieces: PackedStringArray = [""]
var gaps: PackedStringArray = []


func _init(its_pool: LinepoolPool, its_line: LinepoolLine, bubble: LinepoolBubble) -> void:
	pool = its_pool
	line = its_line
	speaker = pool.speaker if bubble.speaker.is_empty() else bubble.speaker
	for part: LinepoolPart in bubble.parts:
		if part.kind == LinepoolPart.Kind.VARIABLE:
			gaps.append(part.text)
			pieces.append("")
		elif part.kind == LinepoolPart.Kind.TEXT or part.kind == LinepoolPart.Kind.SPACES:
			pieces[-1] += part.text
		else:
			pieces.clear()
			return
	pieces[0] = pieces[0].lstrip(Characters.SPACES)
	pieces[-1] = pieces[-1].rstrip(Characters.SPACES)


func owner() -> String:
	return Address.owner_of(pool.address)


## What stands in each gap when [param text] is this bubble. Null when it is not.
func values_in(text: String) -> Variant:
	var values: Dictionary = {}
	if not text.begins_with(pieces[0]) or not text.ends_with(pieces[-1]) or (gaps.is_empty() and text != pieces[0]):
		return null
	var start: int = pieces[0].length()
	var last: int = text.length() - pieces[-1].length()
	for index: int in gaps.size():
		var next: String = pieces[index + 1]
		var end: int = last if index == gaps.size() - 1 else (start if next.is_empty() else text.find(next, start))
		if end < start:
			return null
		values[gaps[index]] = Characters.slice(text, start, end)
		start = end + next.length()
	return values
