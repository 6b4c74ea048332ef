extends AudioStreamPlayer
## Plays one recording at a time.

const SoundFiles := preload("sound_files.gd")

const BUS: StringName = &"Voice"
## Sound starts a little after it is asked for, and its end must not be cut.
const TAIL: float = 0.1


## The seconds for which its line must stay. 0 when there is no recording, or it will not load.
func begin(path: String) -> float:
	end()
	if path.is_empty():
		return 0.0
	var sound: AudioStream = SoundFiles.read(path)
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
