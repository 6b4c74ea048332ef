extends RefCounted
## The braces of one line, paired in a single pass.

const Characters := preload("characters.gd")

## By the offset of an opening brace: the offsets of its own pipes, then that of its closing brace.
var pairs: Dictionary = {}

var _line: String


func _init(line: String) -> void:
	_line = line
	var open: Array[Array] = []
	var index: int = line.find("{")
	if index < 0:
		return
	index = 0 if line.contains("\\") else index
	var end: int = line.rfind("}") + 1
	while index < end:
		var character: String = line[index]
		if "\\{|}".contains(character):
			if character == "\\":
				index += int(Characters.is_escape_at(line, index))
			elif character == "{":
				open.append([index])
			elif not open.is_empty():
				open[-1].append(index)
				if character == "}":
					var offsets: Array = open.pop_back()
					pairs[offsets[0]] = PackedInt32Array(offsets.slice(1))
		index += 1


## The next unescaped [param wanted] that no braces enclose, or [param end].
func find_outside(wanted: String, start: int, end: int) -> int:
	var next: int = _line.find(wanted, start)
	if next < 0 or next >= end:
		return end
	var between: String = Characters.slice(_line, start, next)
	if not between.contains("{") and not between.contains("\\"):
		return next
	var index: int = start
	while index < end:
		var character: String = _line[index]
		if character == wanted:
			return index
		if character == "\\" and Characters.is_escape_at(_line, index):
			index += 1
		elif character == "{" and pairs.has(index):
			var stops: PackedInt32Array = pairs[index]
			index = stops[-1]
		index += 1
	return end
