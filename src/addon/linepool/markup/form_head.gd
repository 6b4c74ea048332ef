extends RefCounted
## Tells which form a pair of braces holds, from the way that it begins.

const Characters := preload("characters.gd")
const LinepoolPart := preload("tree.gd").LinepoolPart
const Modes := preload("modes.gd")


static func starts_with_if(line: String, start: int) -> bool:
	return line.substr(start, 2) == "if" and Characters.is_space_at(line, start + 2)


## The first unescaped colon outside quotes, or -1. Stopping at a brace keeps reading linear.
static func find_colon(line: String, span: Vector2i) -> int:
	var quoted: bool = false
	var index: int = span.x
	while index < span.y:
		match line[index]:
			"\\":
				var hides_quote: bool = quoted and line.substr(index + 1, 1) == '"'
				index += int(hides_quote or Characters.is_escape_at(line, index))
			"{":
				return -1
			'"':
				quoted = not quoted
			":":
				if not quoted:
					return index
		index += 1
	return -1


## The form, still empty, that [param head] and a colon open. Null when they open none.
static func before_colon(head: String) -> LinepoolPart:
	if head == "cap":
		return LinepoolPart.new(LinepoolPart.Kind.CAPITAL)
	if head == "maybe" or head.ends_with("%"):
		var chance: LinepoolPart = LinepoolPart.new(LinepoolPart.Kind.CHANCE)
		chance.percent = 50.0 if head == "maybe" else Characters.read_number(Characters.trim(head.left(-1)))
		return chance if chance.percent >= 0.0 else null
	for mode: String in Modes.ALL:
		if not head.begins_with(mode):
			continue
		var group: String = Characters.trim(head.substr(mode.length()))
		if group.is_empty() or (Characters.is_space_at(head, mode.length()) and Characters.is_word(group)):
			var choice: LinepoolPart = LinepoolPart.new(LinepoolPart.Kind.CHOICE, group)
			choice.mode = mode
			return choice
	return null


## A variable, a phrase or spaces in quotes. Null for anything else.
static func bare(line: String, span: Vector2i) -> LinepoolPart:
	var mark: String = line[span.x]
	var inner_brace: int = line.find("{", span.x) if '$@"'.contains(mark) else span.x
	if inner_brace >= 0 and inner_brace < maxi(span.y, span.x + 1):
		return null
	var rest: String = Characters.slice(line, span.x + 1, span.y)
	if mark == "$":
		return LinepoolPart.new(LinepoolPart.Kind.VARIABLE, rest) if Characters.is_word(rest) else null
	if mark == "@":
		return null if rest.is_empty() or Characters.is_space_at(rest, 0) else LinepoolPart.new(LinepoolPart.Kind.PHRASE, rest)
	var is_spaces: bool = rest.ends_with('"') and Characters.trim(rest.left(-1)).is_empty()
	return LinepoolPart.new(LinepoolPart.Kind.SPACES, rest.left(-1)) if is_spaces else null
