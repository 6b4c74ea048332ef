extends ResourceFormatLoader
## Reads a recording from its own file, since the editor may not have imported it yet, or not since it
## was replaced. As one of Godot's loaders, it lets a game's own [code]load()[/code] do the same.

const STREAM_CLASSES: Dictionary = {"wav": "AudioStreamWAV", "ogg": "AudioStreamOggVorbis", "mp3": "AudioStreamMP3"}

var _folder: String


func _init(folder: String) -> void:
	_folder = (folder if folder.contains("://") else ProjectSettings.localize_path(folder)).simplify_path()


## Null when it will not load. An exported game has only the import.
static func read(path: String) -> AudioStream:
	if is_readable(path):
		var reader: AudioStream = ClassDB.instantiate(_class_of(path))
		return reader.call("load_from_file", path)
	return load(path) as AudioStream if ResourceLoader.exists(path) else null


## Before Godot 4.4, only Ogg can be read like this.
static func is_readable(path: String) -> bool:
	return ClassDB.class_has_method(_class_of(path), "load_from_file") and FileAccess.file_exists(path)


static func _class_of(path: String) -> String:
	return STREAM_CLASSES.get(path.get_extension().to_lower(), "")


func _recognize_path(path: String, _type: StringName) -> bool:
	return path.get_base_dir() == _folder and is_readable(path)


func _load(path: String, _original_path: String, _use_sub_threads: bool, _cache_mode: int) -> Variant:
	var sound: Variant = read(path)
	return sound if sound else ERR_FILE_CORRUPT
