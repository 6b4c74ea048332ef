extends RefCounted
## The names that can stand before a colon as a speaker.

const Characters := preload("characters.gd")

const PLAYER: String = "Player"
const SYSTEM: String = "System"

var _exact: Dictionary = {}
var _by_lower_case: Dictionary = {}


func _init(names: PackedStringArray = []) -> void:
	for name: String in names:
		_exact[name] = true
	for name: String in names + PackedStringArray([PLAYER, SYSTEM]):
		var lower: String = Characters.lower_case(name)
		if not _by_lower_case.has(lower):
			_by_lower_case[lower] = name


## The speaker's own spelling of a name in any letter case, or an empty string.
func find(name: String) -> String:
	return name if _exact.has(name) else _by_lower_case.get(Characters.lower_case(name), "")
