extends Node
## Speaks in a game without Popochiu: one response at a time, through signals.

signal spoke(utterance: Dictionary)
signal finished

## Tells whether anything shows the speech, and so could advance it.
var has_listener: Callable

var _last_turn: int = 0
var _finished_turn: int = 0
var _stopped_turn: int = 0
var _is_advanced: bool = false


func is_speaking() -> bool:
	return _finished_turn < _last_turn


func advance() -> void:
	_is_advanced = true


func stop() -> void:
	_stopped_turn = _last_turn
	_is_advanced = true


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
	var left: float = INF if utterance["seconds"] == null else utterance["seconds"]
	spoke.emit(utterance)
	# It always lasts into the next frame, so that the click that ends it cannot also start another.
	await get_tree().process_frame
	while not _is_advanced and left > 0.0 and (left < INF or has_listener.call()):
		left -= get_process_delta_time() if can_process() else 0.0
		await get_tree().process_frame
