extends Node2D
## Holds a speaker who is not in the room, unseen, for one line. Popochiu shows such a line in the top
## left corner, but only after errors that stop a game run from the editor.


func _init() -> void:
	visible = false
	process_mode = Node.PROCESS_MODE_DISABLED


## It leaves by itself when [param room] closes, since the next room may want it.
func take(character: Node2D, room: Node) -> void:
	position = get_viewport().canvas_transform.affine_inverse() * Vector2.ZERO - character.position
	add_child(character)
	if room and not room.tree_exiting.is_connected(_empty):
		room.tree_exiting.connect(_empty, CONNECT_ONE_SHOT)


func let_go(character: Node) -> void:
	if character.get_parent() == self:
		remove_child(character)


func _empty() -> void:
	for character: Node in get_children():
		remove_child(character)
