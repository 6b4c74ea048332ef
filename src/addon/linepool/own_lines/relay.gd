extends RefCounted
## Stands between one of Popochiu's signals and its own interface, so that this can be handed other words.
## Up to 2.1 Popochiu translates nothing, and from 2.2 it does so without knowing who speaks.

var _source: Signal
var _engine: Node
var _listeners: Array[Callable] = []


func _init(source: Signal, engine: Node) -> void:
	_source = source
	_engine = engine


## Those of the game's own scripts stay connected, since they may wait for a text or disconnect again.
func take_listeners() -> void:
	for connection: Dictionary in _source.get_connections():
		var callable: Callable = connection["callable"]
		var flags: int = connection["flags"]
		var listener: Node = callable.get_object() as Node
		if flags & ~CONNECT_PERSIST == 0 and listener and (listener == _engine or _engine.is_ancestor_of(listener)):
			_source.disconnect(callable)
			_listeners.append(callable)


func pass_on(arguments: Array) -> void:
	for callable: Callable in _listeners:
		if callable.is_valid():
			callable.callv(arguments)
