class_name LinepoolClick
extends Node
## Makes its parent, an [Area2D], an [Area3D] or a button, answer clicks from a pool.

## The pool has been played. [param said] is false when it had nothing to say.
signal answered(verb: String, said: bool)

const LinepoolLines := preload("lines.gd")

## The object's path, or an unambiguous ending such as [code]Crate[/code]. Empty means the parent's name.
@export var object: String = ""
@export var left_verb: String = "click"
## Empty ignores the right button. A button node knows only [member left_verb].
@export var right_verb: String = "right_click"

var _was_speaking_at_press: bool = false

@onready var _lines: LinepoolLines = get_node("/root/Lines")


func _ready() -> void:
	var parent: Node = get_parent()
	if parent is BaseButton:
		parent.connect("pressed", _on_clicked.bind(MOUSE_BUTTON_LEFT))
	elif parent is CollisionObject2D:
		parent.connect("input_event", _on_area_input.unbind(1))
	elif parent is CollisionObject3D:
		parent.connect("input_event", _on_area_input.unbind(3))
	else:
		push_error("Linepool: the parent of %s must be an Area2D, an Area3D or a button." % get_path())


## An area hears of a press a frame later, and a button on release. Speech may have ended by then.
func _input(event: InputEvent) -> void:
	if event.is_pressed() and not event.is_echo():
		_was_speaking_at_press = _lines.is_speaking()


## Plays the object's pool for any verb, unless something is being said.
func answer(verb: String) -> void:
	if verb.is_empty() or _lines.is_speaking():
		return
	var path: String = str(get_parent().name) if object.is_empty() else object
	answered.emit(verb, await _lines.play("%s:%s" % [path, verb]))


func _on_area_input(_source: Node, event: InputEvent) -> void:
	var button: InputEventMouseButton = event as InputEventMouseButton
	if button and button.pressed:
		_on_clicked(button.button_index)


func _on_clicked(button: MouseButton) -> void:
	if not _was_speaking_at_press and button in [MOUSE_BUTTON_LEFT, MOUSE_BUTTON_RIGHT]:
		answer(left_verb if button == MOUSE_BUTTON_LEFT else right_verb)
