extends RefCounted
## Splits a response into bubbles at its lines and its cues.

const Characters := preload("characters.gd")
const LinepoolBubble := preload("tree.gd").LinepoolBubble
const LinepoolCast := preload("cast.gd")
const LinepoolCue := preload("cue.gd")
const LinepoolPartReader := preload("part_reader.gd")
const LinepoolTags := preload("tags.gd")


## With no cast it reads a phrase: plain text that has forms but no cues.
static func read(source: String, cast: LinepoolCast) -> Array[LinepoolBubble]:
	var bubbles: Array[LinepoolBubble] = []
	if not (source.contains(":") or source.contains("{") or source.contains("#") or source.contains("\n")):
		# Most lines are like this, and need no reader.
		bubbles.append(LinepoolBubble.new())
		LinepoolPartReader.add_text(bubbles[0].parts, Characters.trim(source))
		return bubbles
	var reader: LinepoolPartReader = LinepoolPartReader.new()
	for line: String in source.split("\n"):
		reader.start_line(line)
		_read_line(reader, LinepoolTags.find_start(line) if bubbles.is_empty() else line.length(), cast, bubbles)
	return bubbles


static func _read_line(reader: LinepoolPartReader, end: int, cast: LinepoolCast, bubbles: Array[LinepoolBubble]) -> void:
	var bubble: LinepoolBubble = LinepoolBubble.new()
	var text_start: int = 0
	var colon: int = reader.braces.find_outside(":", 0, end) if cast else end
	if colon < end:
		var leading: LinepoolCue = LinepoolCue.new(reader.line, 0, colon)
		if leading.read_leading(cast):
			bubble = _after_cue(leading, leading.speaker)
			text_start = colon + 1
			colon = reader.braces.find_outside(":", text_start, end)
	var earliest: int = text_start
	while colon < end:
		var inner: LinepoolCue = LinepoolCue.new(reader.line, earliest, colon)
		if inner.read_inner():
			bubble.parts = reader.read(reader.trimmed(text_start, inner.before))
			bubbles.append(bubble)
			bubble = _after_cue(inner, bubble.speaker)
			text_start = colon + 1
		earliest = colon + 1
		colon = reader.braces.find_outside(":", earliest, end)
	bubble.parts = reader.read(reader.trimmed(text_start, end))
	bubbles.append(bubble)


static func _after_cue(cue: LinepoolCue, speaker: String) -> LinepoolBubble:
	var bubble: LinepoolBubble = LinepoolBubble.new()
	bubble.has_cue = true
	bubble.speaker = speaker
	bubble.emotion = cue.emotion
	bubble.seconds = cue.seconds
	return bubble
