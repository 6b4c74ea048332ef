extends RefCounted
## The lines on disk. In a game run from the editor, it notices when they are rewritten.

const DEFAULT_PATH: String = "res://linepool/lines.json"
const PATH_SETTING: String = "linepool/lines_path"
## File times count whole seconds, so a file this young can change again and keep its time.
const SETTLING_SECONDS: float = 2.0

var path: String = ProjectSettings.get_setting(PATH_SETTING, DEFAULT_PATH)
var is_watched: bool = OS.has_feature("editor")

var _modified: int = 0
var _is_settled: bool = true
var _fingerprint: int = 0


func exists() -> bool:
	return FileAccess.file_exists(path)


func read() -> String:
	if not is_watched:
		return FileAccess.get_file_as_string(path)
	_modified = FileAccess.get_modified_time(path)
	_is_settled = absf(Time.get_unix_time_from_system() - _modified) > SETTLING_SECONDS
	var text: String = FileAccess.get_file_as_string(path)
	_fingerprint = text.hash()
	return text


## The new text, or an empty string when the file is as it was.
func read_if_rewritten() -> String:
	if not is_watched or (_modified == 0 and not exists()):
		return ""
	if _is_settled and FileAccess.get_modified_time(path) == _modified:
		return ""
	var before: int = _fingerprint
	var text: String = read()
	return "" if _fingerprint == before else text
