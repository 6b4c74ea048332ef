extends RefCounted
## One playthrough: its seed, memory and variables. It never changes the library.

const Address := preload("address.gd")
const Host := preload("host.gd")
const Library := preload("library.gd")
const Markup := preload("../markup/tree.gd")
const Memory := preload("memory.gd")
const Values := preload("values.gd")
const Term := Markup.Term

var library: Library = Library.new()
var host: Host = Host.new()
var seed_value: int = 0
var memories: Dictionary = {}
## Those set during play, over the library's starting values.
var variables: Dictionary = {}
## The address that gives [code]$object[/code] and [code]$item[/code].
var clicked: String = ""


func memory(key: String) -> Memory:
	if not memories.has(key):
		memories[key] = Memory.new(seed_value, key)
	return memories[key]


func get_variable(name: String) -> Variant:
	if host.owns_variable(name):
		return host.get_variable(name)
	return variables[name] if variables.has(name) else library.variables.get(name)


func set_variable(name: String, value: Variant) -> void:
	if host.owns_variable(name):
		host.set_variable(name, value)
	elif value == null:
		variables.erase(name)
	else:
		variables[name] = value


## The value of [code]$name[/code] in a line.
func variable(name: String) -> Variant:
	var path: String = _clicked_path(name) if name == "object" or name == "item" else ""
	if path.is_empty():
		return Values.from_game(get_variable(name))
	var title: String = library.title(path, TranslationServer.get_locale())
	title = host.title(path) if title.is_empty() else title
	return Address.name_of(path) if title.is_empty() else title


func apply(assignment: Markup.Assignment) -> void:
	var old: Variant = variable(assignment.variable)
	var value: Variant = Values.assigned(old, assignment.operator, evaluate(assignment.value))
	if value != null:
		set_variable(assignment.variable, value)


func holds(term: Term) -> bool:
	return true if evaluate(term) else false


func all_hold(terms: Array[Term]) -> bool:
	for term: Term in terms:
		if not evaluate(term):
			return false
	return true


func evaluate(term: Term) -> Variant:
	match term.kind:
		Term.Kind.VARIABLE:
			return variable(str(term.value))
		Term.Kind.HAS:
			return host.has_item(str(term.value))
		Term.Kind.NOT:
			return not holds(term.operands[0])
		Term.Kind.AND:
			return all_hold(term.operands)
		Term.Kind.OR:
			return term.operands.any(holds)
		Term.Kind.COMPARE:
			for index: int in term.signs.size():
				var left: Variant = evaluate(term.operands[index])
				if not Values.compare(left, term.signs[index], evaluate(term.operands[index + 1])):
					return false
			return true
	return term.value


func _clicked_path(which: String) -> String:
	if which == "item":
		return Address.item_of(clicked)
	var owner: String = Address.owner_of(clicked)
	return owner if clicked.contains(":") and owner != Address.GAME else ""
