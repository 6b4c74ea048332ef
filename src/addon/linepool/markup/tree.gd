extends RefCounted
## What a response is made of, once it has been read.


## A condition, or the value of a [code]#set[/code]. One that did not parse is the value false.
class LinepoolTerm:
	enum Kind { VALUE, VARIABLE, HAS, NOT, AND, OR, COMPARE }

	var kind: LinepoolTerm.Kind
	## The value itself, or the name of the variable or item.
	var value: Variant
	var operands: Array[LinepoolTerm] = []
	var signs: PackedStringArray = []

	func _init(its_kind: LinepoolTerm.Kind, its_value: Variant = null) -> void:
		kind = its_kind
		value = its_value


class LinepoolAssignment:
	var variable: String
	var operator: String = "="
	var value: LinepoolTerm


## A response of a pool, or an option of a form.
class LinepoolCandidate:
	var id: String
	## Equal bodies count as the same text.
	var body: String
	var weight: float = 1.0


## An option of a choice, or a branch of an [code]{if}[/code].
class LinepoolOption:
	extends LinepoolCandidate

	var parts: Array[LinepoolPart] = []
	var condition: LinepoolTerm


## Text, or a form in braces.
class LinepoolPart:
	enum Kind { TEXT, SPACES, VARIABLE, PHRASE, CHOICE, CHANCE, CAPITAL, BRANCHES, TOO_DEEP }

	var kind: LinepoolPart.Kind
	## What is said, or the name of the variable, the phrase or a choice's shared memory.
	var text: String
	var parts: Array[LinepoolPart]
	var options: Array[LinepoolCandidate]
	var percent: float
	## Of a choice. Empty means any option, and that it may repeat.
	var mode: String
	## Counts the response's choices that have a mode. It names their memory.
	var index: int

	func _init(its_kind: LinepoolPart.Kind, its_text: String = "") -> void:
		kind = its_kind
		text = its_text


class LinepoolBubble:
	var has_cue: bool = false
	## Empty means the pool's speaker.
	var speaker: String
	var emotion: String
	## Negative means none.
	var seconds: float = -1.0
	var parts: Array[LinepoolPart]
