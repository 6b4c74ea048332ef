extends Node
## Speaks in a game without Popochiu: one response at a time, through signals.

signal spoke(utterance: Dictionary)
signal finished

const LinepoolVoice := preload("voice/voice.gd")

## Tells whether anything shows the speech, and so could advance it.
var has_listener: Callable

var _voice: LinepoolVoice = LinepoolVoice.new()
var _last_turn: int = 0
var _finished_turn: int = 0
var _stopped_turn: int = 0
var _is_advanced: bool = false


func _init() -> void:
	add_child(_voice)


func is_speaking() -> bool:
	return _finished_turn < _last_turn


func advance() -> void:
	_is_advanced = true
	_voice.end()


func stop() -> void:
	_stopped_turn = _last_turn
	advance()


## A recording does not follow the player into another room, and its line ends with it.
func leave_room() -> void:
	if _voice.stream:
		advance()


## Waits for the responses that came before it. The other parameters matter only to Popochiu.
func speak(utterances: Array[Dictionary], _character: Object, _room: String) -> void:
	_last_turn += 1
	var turn: int = _last_turn
	while _finished_turn < turn - 1:
		await get_tree().process_frame
	for utterance: Dictionary in utterances:
		if turn > _stopped_turn:
			await _show(utterance)
	_finished_turn = turn
	if not is_speaking():
		finished.emit()


func _show(utterance: Dictionary) -> void:
	if not has_listener.call():
		push_warning('Linepool: nothing shows "%s". Add a LinepoolLabel, or connect Lines.spoke.' % utterance["text"])
	_is_advanced = false
	var recording_left: float = _voice.begin(str(utterance.get("voice", "")))
	var left: float = (0.0 if recording_left > 0.0 else INF) if utterance["seconds"] == null else utterance["seconds"]
	var scene: WeakRef = weakref(get_tree().current_scene)
	spoke.emit(utterance)
	# It always lasts into the next frame, so that the click that ends it cannot also start another.
	await get_tree().process_frame
	while not _is_advanced and maxf(left, recording_left) > 0.0 and (left < INF or has_listener.call()):
		var delta: float = get_process_delta_time() if can_process() else 0.0
		left -= delta
		recording_left -= LinepoolVoice.heard_in(delta)
		if scene.get_ref() != get_tree().current_scene:
			leave_room()
		await get_tree().process_frame
	_voice.end()
