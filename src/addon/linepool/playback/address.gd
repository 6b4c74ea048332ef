extends RefCounted
## A pool's address is its owner, a colon and a verb.

const GAME: String = "game"
const ANY_ITEM: String = "item"
const PHRASES: String = "phrases/"

static var _full: RegEx = RegEx.create_from_string(
	r"\A(phrases/[^/:]+|(game|rooms/[^/:]+(/(props|hotspots)/[^/:]+)?|(characters|items|dialogs|scripts)/[^/:]+)"
	+ r":(item/|script/)?[^/:]+)\z"
)


static func is_full(address: String) -> bool:
	return _full.search(address) != null


static func is_phrase(address: String) -> bool:
	return address.begins_with(PHRASES)


## Whether it is a prop's, a hotspot's, a character's or an item's.
static func is_of_object(address: String) -> bool:
	var path: String = owner_of(address)
	return address.contains(":") and (path.count("/") == 3 or path.get_slice("/", 0) in ["characters", "items"])


## The name of the room that it belongs to, or an empty string.
static func room_of(address: String) -> String:
	return owner_of(address).get_slice("/", 1) if address.begins_with("rooms/") else ""


static func owner_of(address: String) -> String:
	return address.get_slice(":", 0)


static func verb_of(address: String) -> String:
	return address.get_slice(":", 1) if address.contains(":") else ""


static func name_of(path: String) -> String:
	return path.substr(path.rfind("/") + 1)


## [code]items/Key[/code] for an address whose verb is [code]item/Key[/code], else an empty string.
static func item_of(address: String) -> String:
	return "items/" + name_of(address) if address.contains(":item/") else ""


## The pools asked for a click, in order. Characters and items fall back on [param current_room].
static func chain(address: String, current_room: String) -> PackedStringArray:
	var addresses: PackedStringArray = own_chain(address)
	var owner: String = owner_of(address)
	if is_phrase(address) or owner == GAME:
		return addresses
	var verb: String = verb_of(address)
	var room: String = room_of(address) if owner.begins_with("rooms/") else current_room
	if not room.is_empty() and owner != "rooms/" + room:
		addresses.append_array(own_chain("rooms/%s:%s" % [room, verb]))
	addresses.append_array(own_chain("%s:%s" % [GAME, verb]))
	return addresses


## The part of the chain that belongs to the object itself.
static func own_chain(address: String) -> PackedStringArray:
	if item_of(address).is_empty():
		return [address]
	return [address, "%s:%s" % [owner_of(address), ANY_ITEM]]
