extends RefCounted
## What playback asks of the game around it. This one stands for a game without Popochiu.

## The names of the items that the player has.
var inventory: PackedStringArray = []
## The name of the room that the player is in.
var room: String = ""


func has_item(item: String) -> bool:
	return inventory.has(item)


func current_room() -> String:
	return room


## Whether the game keeps this variable itself.
func owns_variable(_name: String) -> bool:
	return false


func get_variable(_name: String) -> Variant:
	return null


func set_variable(_name: String, _value: Variant) -> void:
	pass


## What players read for an object that the lines file does not list, or an empty string.
func title(_path: String) -> String:
	return ""
