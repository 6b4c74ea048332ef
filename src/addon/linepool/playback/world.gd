extends RefCounted
## One playthrough: its seed, memory and variables. It never changes the library.

const Address := preload("address.gd")
const LinepoolAssignment := preload("../markup/tree.gd").LinepoolAssignment
const LinepoolHost := preload("host.gd")
const LinepoolLibrary := preload("library.gd")
const LinepoolMemory := preload("memory.gd")
const LinepoolTerm := preload("../markup/tree.gd").LinepoolTerm
const Values := preload("values.gd")

var library: LinepoolLibrary = LinepoolLibrary.new()
var host: LinepoolHost = LinepoolHost.new()
var seed_value: int = 0
var memories: Dictionary = {}
## Those set during play, over the library's starting values.
var variables: Dictionary = {}
## The address that gives [code]$object[/code] and [code]$item[/code].
var clicked: String = ""
## What a script hands over for one pick, by name. It comes before every variable.
var given: Dictionary = {}


func memory(key: String) -> LinepoolMemory:
	if not memories.has(key):
		memories[key] = LinepoolMemory.new(seed_value, key)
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
	if given.has(name):
		var value: Variant = Values.from_game(given[name])
		return str(given[name]) if value == null else value
	var path: String = _clicked_path(name) if name == "object" or name == "item" else ""
	if path.is_empty():
		return Values.from_game(get_variable(name))
	var title: String = library.title(path, TranslationServer.get_locale())
	title = host.title(path) if title.is_empty() else title
	return Address.name_of(path) if title.is_empty() else title


## What [code]{$name}[/code] says. A script's own values keep their BBCode, as they do in its own lines.
func words_of(name: String) -> String:
	var words: String = Values.format(variable(name))
	return words if given.has(name) else words.replace("[", "[lb]")


func apply(assignment: LinepoolAssignment) -> void:
	var old: Variant = variable(assignment.variable)
	var value: Variant = Values.assigned(old, assignment.operator, evaluate(assignment.value))
	if value != null:
		set_variable(assignment.variable, value)


func holds(term: LinepoolTerm) -> bool:
	return true if evaluate(term) else false


func all_hold(terms: Array[LinepoolTerm]) -> bool:
	for term: LinepoolTerm in terms:
		if not evaluate(term):
			return false
	return true


func evaluate(term: LinepoolTerm) -> Variant:
	match term.kind:
		LinepoolTerm.Kind.VARIABLE:
			return variable(str(term.value))
		LinepoolTerm.Kind.HAS:
			return host.has_item(str(term.value))
		LinepoolTerm.Kind.NOT:
			return not holds(term.operands[0])
		LinepoolTerm.Kind.AND:
			return all_hold(term.operands)
		LinepoolTerm.Kind.OR:
			return term.operands.any(holds)
		LinepoolTerm.Kind.COMPARE:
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
