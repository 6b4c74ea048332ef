extends RefCounted
## The tags that end a response's first line.

const Characters := preload("characters.gd")
const ConditionReader := preload("condition_reader.gd")
const LinepoolAssignment := preload("tree.gd").LinepoolAssignment
const LinepoolBraces := preload("braces.gd")
const LinepoolTerm := preload("tree.gd").LinepoolTerm
const LinepoolTokens := preload("tokens.gd")

static var _head: RegEx = RegEx.create_from_string(
	r"\G#(?:if|else|once|first|set|note|x[0-9.]{1,16})(?=[" + Characters.SPACES + r"]|\z)"
)

var weight: float = 1.0
var conditions: Array[LinepoolTerm] = []
var assignments: Array[LinepoolAssignment] = []
var is_else: bool = false
var is_once: bool = false
var is_first: bool = false

var _quotes_close: bool = true


## Reads the tags of [param line] that begin at [param first].
func _init(line: String = "", first: int = 0) -> void:
	var start: int = first
	while start < line.length():
		var head: String = _head_at(line, start)
		if head == "#note":
			return
		var after: int = start + head.length()
		start = _find_next(line, after, head == "#if" or head == "#set")
		_add(head, Characters.trim(Characters.slice(line, after, start)))


## Where the tags of [param line] begin, or its length when it has none.
static func find_start(line: String) -> int:
	var end: int = line.length()
	if not line.contains("#"):
		return end
	var braces: LinepoolBraces = LinepoolBraces.new(line)
	var index: int = braces.find_outside("#", 0, end)
	while index < end and _head_at(line, index).is_empty():
		index = braces.find_outside("#", index + 1, end)
	return index


## The known tag whose [code]#[/code] is at [param index], after a space. Empty when there is none.
static func _head_at(line: String, index: int) -> String:
	var found: RegExMatch = _head.search(line, index) if Characters.is_space_at(line, index - 1) else null
	var head: String = found.get_string() if found else ""
	return "" if head.begins_with("#x") and Characters.read_number(head.substr(2)) < 0.0 else head


func _find_next(line: String, from: int, skips_strings: bool) -> int:
	if line.find("#", from) < 0:
		return line.length()
	var index: int = from
	while index < line.length():
		var character: String = line[index]
		if character == "\\" and Characters.is_escape_at(line, index):
			index += 1
		elif character == '"' and skips_strings and _quotes_close:
			var close: int = LinepoolTokens.find_closing_quote(line, index)
			_quotes_close = close >= 0
			index = maxi(index, close)
		elif character == "#" and not _head_at(line, index).is_empty():
			return index
		index += 1
	return line.length()


func _add(head: String, rest: String) -> void:
	match head:
		"#if":
			conditions.append(ConditionReader.new(rest).read_condition())
		"#set":
			var assignment: LinepoolAssignment = ConditionReader.new(rest).read_assignment()
			if assignment:
				assignments.append(assignment)
		"#else":
			is_else = true
		"#once":
			is_once = true
		"#first":
			is_first = true
		_:
			weight = Characters.read_number(head.substr(2))
