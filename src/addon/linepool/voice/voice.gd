extends AudioStreamPlayer
## Plays one recording at a time.

const BUS: StringName = &"Voice"
## Sound starts a little after it is asked for, and its end must not be cut.
const TAIL: float = 0.1
const STREAM_CLASSES: Dictionary = {"wav": "AudioStreamWAV", "ogg": "AudioStreamOggVorbis", "mp3": "AudioStreamMP3"}


## The seconds for which its line must stay. 0 when there is no recording, or it will not load.
func begin(path: String) -> float:
	end()
	if path.is_empty():
		return 0.0
	var sound: AudioStream = _load(path)
	if sound == null or sound.get_length() <= 0.0:
		push_warning("Linepool cannot play %s, so its line is shown without it." % path)
		return 0.0
	stream = sound
	bus = BUS if AudioServer.get_bus_index(BUS) >= 0 else &"Master"
	play()
	return sound.get_length() + TAIL


func end() -> void:
	stop()
	stream = null


## How much of a recording has played in a frame. Sound keeps its pace when the game is slowed.
static func heard_in(delta: float) -> float:
	return delta / Engine.time_scale if Engine.time_scale > 0.0 else 0.0


## Before an export, the file itself is read: the editor may not have imported it yet, or not since it
## was replaced. An exported game has only the import.
static func _load(path: String) -> AudioStream:
	var stream_class: String = STREAM_CLASSES.get(path.get_extension().to_lower(), "")
	if not stream_class.is_empty() and FileAccess.file_exists(path):
		var reader: AudioStream = ClassDB.instantiate(stream_class)
		if reader and reader.has_method("load_from_file"):
			return reader.call("load_from_file", path)
	return load(path) as AudioStream if ResourceLoader.exists(path) else null
