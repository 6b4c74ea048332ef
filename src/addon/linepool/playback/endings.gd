extends RefCounted
## Finds the address that a person means by an ending such as [code]Crate:click[/code].

const Address := preload("address.gd")
const LinepoolLibrary := preload("library.gd")

var _library: LinepoolLibrary
var _known: Dictionary = {}


func _init(library: LinepoolLibrary) -> void:
	_library = library


## An empty string, and an error in the log, when nothing or several things are called so.
func resolve(typed: String) -> String:
	if _library.pools.has(typed) or Address.is_full(typed):
		return typed
	if not _known.has(typed):
		_known[typed] = _matches(typed)
	var matches: PackedStringArray = _known[typed]
	if matches.size() == 1:
		return matches[0]
	if matches.is_empty():
		push_error('Linepool: nothing is called "%s".' % typed)
	else:
		var some: String = " or ".join(matches.slice(0, 6))
		push_error('Linepool: "%s" could mean %s. Give more of its address.' % [typed, some])
	return ""


func _matches(typed: String) -> PackedStringArray:
	var verb: String = Address.verb_of(typed)
	var addresses: Dictionary = {}
	for address: String in _library.pools:
		if Address.verb_of(address) == verb:
			addresses[address] = true
	var found: PackedStringArray = _ending_in(typed, addresses, false)
	if not found.is_empty() or verb.is_empty():
		return found
	# An object with no pool for the verb may still fall back on one.
	for path: String in _library.objects.keys() + _library.pools.keys():
		if not Address.is_phrase(path):
			addresses["%s:%s" % [Address.owner_of(path), verb]] = true
	found = _ending_in(typed, addresses, false)
	return _ending_in(typed, addresses, true) if found.is_empty() else found


static func _ending_in(typed: String, addresses: Dictionary, any_case: bool) -> PackedStringArray:
	var ending: String = "/" + (typed.to_lower() if any_case else typed)
	var found: PackedStringArray = []
	for address: String in addresses:
		if ("/" + (address.to_lower() if any_case else address)).ends_with(ending):
			found.append(address)
	return found
