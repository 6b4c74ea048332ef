extends RefCounted
## The ways in which a pool or a form picks.

const ALL: PackedStringArray = ["random", "next", "shuffle", "loop", "once"]


## Whether the mode draws by weight, as opposed to going down the list.
static func is_by_chance(mode: String) -> bool:
	return mode == "random" or mode == "shuffle"
