class_name LinepoolLabel
extends RichTextLabel
## Shows what [code]Lines[/code] says in a game without Popochiu. A click or ui_accept moves on.

const LinepoolLines := preload("lines.gd")

## Shows only this speaker's lines, so that each can have a label. Empty shows everyone's.
@export var only_speaker: String = ""
## Puts the name before the text, for speakers other than Player and System.
@export var shows_speaker: bool = true

var _lines: LinepoolLines


func _init() -> void:
	bbcode_enabled = true
	fit_content = true
	mouse_filter = Control.MOUSE_FILTER_IGNORE
	auto_translate_mode = Node.AUTO_TRANSLATE_MODE_DISABLED


func _enter_tree() -> void:
	_lines = get_node("/root/Lines")
	_lines.spoke.connect(_on_spoke)
	_lines.finished.connect(hide)
	hide()


func _exit_tree() -> void:
	_lines.spoke.disconnect(_on_spoke)
	_lines.finished.disconnect(hide)


func _input(event: InputEvent) -> void:
	if not _lines.is_speaking():
		return
	var button: InputEventMouseButton = event as InputEventMouseButton
	var is_click: bool = button != null and button.pressed and button.button_index <= MOUSE_BUTTON_MIDDLE
	if is_click or event.is_action_pressed("ui_accept"):
		_lines.advance()
		get_viewport().set_input_as_handled()


func _on_spoke(utterance: Dictionary) -> void:
	var speaker: String = utterance["speaker"]
	var words: String = utterance["text"]
	visible = not words.is_empty() and (only_speaker.is_empty() or only_speaker.nocasecmp_to(speaker) == 0)
	var is_named: bool = shows_speaker and not speaker in ["Player", "System"]
	text = "%s: %s" % [speaker.replace("[", "[lb]"), words] if is_named else words
