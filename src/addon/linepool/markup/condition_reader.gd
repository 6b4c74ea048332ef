extends RefCounted
## Reads a condition, or what follows [code]#set[/code].

const Characters := preload("characters.gd")
const Tokens := preload("tokens.gd")
const Markup := preload("tree.gd")
const Term := Markup.Term

const COMPARISONS: PackedStringArray = ["==", "!=", "<", "<=", ">", ">="]

var _tokens: Tokens
var _position: int = 0
var _broken: bool = false


func _init(text: String) -> void:
	_tokens = Tokens.new(text)


## One that does not parse never holds.
func read_condition() -> Term:
	var term: Term = _read_joined("or", 0)
	return _fail() if _broken or _position < _tokens.kinds.size() else term


## Null when it does not parse.
func read_assignment() -> Markup.Assignment:
	if not _is_next(Tokens.Kind.VARIABLE):
		return null
	var assignment: Markup.Assignment = Markup.Assignment.new()
	assignment.variable = _advance()
	if _tokens.kinds.size() == 1:
		assignment.value = Term.new(Term.Kind.VALUE, true)
		return assignment
	if not _is_next(Tokens.Kind.SIGN) or not _tokens.texts[_position] in ["=", "+=", "-="]:
		return null
	assignment.operator = _advance()
	assignment.value = read_condition()
	return null if _broken else assignment


func _fail() -> Term:
	_broken = true
	_position = _tokens.kinds.size()
	return Term.new(Term.Kind.VALUE, false)


func _is_next(kind: Tokens.Kind) -> bool:
	return _position < _tokens.kinds.size() and _tokens.kinds[_position] == kind


func _advance() -> String:
	_position += 1
	return _tokens.texts[_position - 1]


func _take(kind: Tokens.Kind, text: String) -> bool:
	var found: bool = _is_next(kind) and _tokens.texts[_position] == text
	_position += int(found)
	return found


func _read_joined(word: String, depth: int) -> Term:
	var operands: Array[Term] = []
	while operands.is_empty() or _take(Tokens.Kind.WORD, word):
		operands.append(_read_joined("and", depth) if word == "or" else _read_not(depth))
	return operands[0] if operands.size() == 1 else _over(operands, Term.Kind.OR if word == "or" else Term.Kind.AND)


func _read_not(depth: int) -> Term:
	if depth > Characters.MOST_LEVELS:
		return _fail()
	if _take(Tokens.Kind.WORD, "not"):
		return _over([_read_not(depth + 1)], Term.Kind.NOT)
	var operands: Array[Term] = [_read_operand(depth)]
	var signs: PackedStringArray = []
	while _is_next(Tokens.Kind.SIGN) and COMPARISONS.has(_tokens.texts[_position]):
		signs.append(_advance())
		operands.append(_read_operand(depth))
	if signs.is_empty():
		return operands[0]
	var comparison: Term = _over(operands, Term.Kind.COMPARE)
	comparison.signs = signs
	return comparison


func _read_operand(depth: int) -> Term:
	if _is_next(Tokens.Kind.VARIABLE):
		return Term.new(Term.Kind.VARIABLE, _advance())
	if _is_next(Tokens.Kind.STRING):
		return Term.new(Term.Kind.VALUE, _advance())
	if _take(Tokens.Kind.SIGN, "("):
		var inner: Term = _read_joined("or", depth + 1)
		return inner if _take(Tokens.Kind.SIGN, ")") else _fail()
	return _read_word(_advance()) if _is_next(Tokens.Kind.WORD) else _fail()


func _read_word(word: String) -> Term:
	if word == "true" or word == "false":
		return Term.new(Term.Kind.VALUE, word == "true")
	if word == "has":
		var is_name: bool = _is_next(Tokens.Kind.WORD) and Characters.is_word(_tokens.texts[_position])
		return Term.new(Term.Kind.HAS, _advance()) if is_name or _is_next(Tokens.Kind.STRING) else _fail()
	var size: float = Characters.read_number(word.trim_prefix("-"))
	if size < 0.0:
		return _fail()
	return Term.new(Term.Kind.VALUE, 0.0 - size if word.begins_with("-") else size)


static func _over(operands: Array[Term], kind: Term.Kind) -> Term:
	var term: Term = Term.new(kind)
	term.operands = operands
	return term
