extends RefCounted
## Reads a condition, or what follows [code]#set[/code].

const Characters := preload("characters.gd")
const LinepoolAssignment := preload("tree.gd").LinepoolAssignment
const LinepoolKind := preload("tokens.gd").LinepoolKind
const LinepoolTerm := preload("tree.gd").LinepoolTerm
const LinepoolTokens := preload("tokens.gd")

const COMPARISONS: PackedStringArray = ["==", "!=", "<", "<=", ">", ">="]

var _tokens: LinepoolTokens
var _position: int = 0
var _broken: bool = false


func _init(text: String) -> void:
	_tokens = LinepoolTokens.new(text)


## One that does not parse never holds.
func read_condition() -> LinepoolTerm:
	var term: LinepoolTerm = _read_joined("or", 0)
	return _fail() if _broken or _position < _tokens.kinds.size() else term


## Null when it does not parse.
func read_assignment() -> LinepoolAssignment:
	if not _is_next(LinepoolKind.VARIABLE):
		return null
	var assignment: LinepoolAssignment = LinepoolAssignment.new()
	assignment.variable = _advance()
	if _tokens.kinds.size() == 1:
		assignment.value = LinepoolTerm.new(LinepoolTerm.Kind.VALUE, true)
		return assignment
	if not _is_next(LinepoolKind.SIGN) or not _tokens.texts[_position] in ["=", "+=", "-="]:
		return null
	assignment.operator = _advance()
	assignment.value = read_condition()
	return null if _broken else assignment


func _fail() -> LinepoolTerm:
	_broken = true
	_position = _tokens.kinds.size()
	return LinepoolTerm.new(LinepoolTerm.Kind.VALUE, false)


func _is_next(kind: LinepoolKind) -> bool:
	return _position < _tokens.kinds.size() and _tokens.kinds[_position] == kind


func _advance() -> String:
	_position += 1
	return _tokens.texts[_position - 1]


func _take(kind: LinepoolKind, text: String) -> bool:
	var found: bool = _is_next(kind) and _tokens.texts[_position] == text
	_position += int(found)
	return found


func _read_joined(word: String, depth: int) -> LinepoolTerm:
	var operands: Array[LinepoolTerm] = []
	while operands.is_empty() or _take(LinepoolKind.WORD, word):
		operands.append(_read_joined("and", depth) if word == "or" else _read_not(depth))
	if operands.size() == 1:
		return operands[0]
	return _over(operands, LinepoolTerm.Kind.OR if word == "or" else LinepoolTerm.Kind.AND)


func _read_not(depth: int) -> LinepoolTerm:
	if depth > Characters.MAX_LEVELS:
		return _fail()
	if _take(LinepoolKind.WORD, "not"):
		return _over([_read_not(depth + 1)], LinepoolTerm.Kind.NOT)
	var operands: Array[LinepoolTerm] = [_read_operand(depth)]
	var signs: PackedStringArray = []
	while _is_next(LinepoolKind.SIGN) and COMPARISONS.has(_tokens.texts[_position]):
		signs.append(_advance())
		operands.append(_read_operand(depth))
	if signs.is_empty():
		return operands[0]
	var comparison: LinepoolTerm = _over(operands, LinepoolTerm.Kind.COMPARE)
	comparison.signs = signs
	return comparison


func _read_operand(depth: int) -> LinepoolTerm:
	if _is_next(LinepoolKind.VARIABLE):
		return LinepoolTerm.new(LinepoolTerm.Kind.VARIABLE, _advance())
	if _is_next(LinepoolKind.STRING):
		return LinepoolTerm.new(LinepoolTerm.Kind.VALUE, _advance())
	if _take(LinepoolKind.SIGN, "("):
		var inner: LinepoolTerm = _read_joined("or", depth + 1)
		return inner if _take(LinepoolKind.SIGN, ")") else _fail()
	return _read_word(_advance()) if _is_next(LinepoolKind.WORD) else _fail()


func _read_word(word: String) -> LinepoolTerm:
	if word == "true" or word == "false":
		return LinepoolTerm.new(LinepoolTerm.Kind.VALUE, word == "true")
	if word == "has":
		var is_name: bool = _is_next(LinepoolKind.WORD) and Characters.is_word(_tokens.texts[_position])
		return LinepoolTerm.new(LinepoolTerm.Kind.HAS, _advance()) if is_name or _is_next(LinepoolKind.STRING) else _fail()
	var size: float = Characters.read_number(word.trim_prefix("-"))
	if size < 0.0:
		return _fail()
	return LinepoolTerm.new(LinepoolTerm.Kind.VALUE, 0.0 - size if word.begins_with("-") else size)


static func _over(operands: Array[LinepoolTerm], kind: LinepoolTerm.Kind) -> LinepoolTerm:
	var term: LinepoolTerm = LinepoolTerm.new(kind)
	term.operands = operands
	return term
