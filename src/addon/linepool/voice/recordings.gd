extends RefCounted
## Finds a recording by what is said. The index is in many small files, and none is read before it is needed.

const Characters := preload("../markup/characters.gd")
const Hash := preload("../playback/hash.gd")
const LinepoolPool := preload("../playback/pool.gd")
const LinepoolSoundFiles := preload("sound_files.gd")
const Translations := preload("../playback/translations.gd")

const INDEX_FILES: int = 64
## In place of a file: the line is translated into that language, and not recorded in it.
const NOT_RECORDED: String = "-"
## In a game run from the editor, a write may change the recordings at any time.
const FRESH_MILLISECONDS: int = 1000

var _folder: String
var _is_watched: bool = OS.has_feature("editor")
var _looked_at: int = -1
var _has_index: bool = false
var _files: Dictionary = {}
var _loader: LinepoolSoundFiles


func _init(lines_path: String) -> void:
	_folder = lines_path.get_base_dir().path_join("voice")


func _notification(what: int) -> void:
	if what == NOTIFICATION_PREDELETE and _loader:
		ResourceLoader.remove_resource_format_loader(_loader)


func has_any() -> bool:
	if _looked_at < 0 or (_is_watched and Time.get_ticks_msec() - _looked_at > FRESH_MILLISECONDS):
		_looked_at = Time.get_ticks_msec()
		_has_index = DirAccess.dir_exists_absolute(_folder.path_join("index"))
		_files.clear()
	return _has_index


## The path of the line's own recording, or else of another line's with the same words. Empty when there is none.
func find(speaker: String, text: String, line_id: String, language: String) -> String:
	var said: String = Characters.trim(text)
	var rows: Array[Dictionary] = _of_speaker(_read("%d.json" % (Hash.of_text(said) % INDEX_FILES)), said, speaker)
	var gaps: Dictionary = _read("gaps.json") if rows.is_empty() else {}
	for pattern: String in gaps:
		if rows.is_empty() and said.match(pattern):
			rows = _of_speaker(gaps, pattern, speaker)
	if rows.is_empty():
		return ""
	var chosen: Dictionary = rows[0]
	for row: Dictionary in rows:
		if LinepoolPool.field(row, "line", "") == line_id:
			chosen = row
	var files: Dictionary = LinepoolPool.field(chosen, "files", {})
	var file: String = Translations.find(files, TranslationServer.get_locale(), language)
	if file.is_empty():
		file = LinepoolPool.field(files, "", "")
	if file in ["", NOT_RECORDED] or file.get_file() != file:
		return ""
	var path: String = _folder.path_join(file)
	if _loader == null and LinepoolSoundFiles.is_readable(path):
		_loader = LinepoolSoundFiles.new(_folder)
		ResourceLoader.add_resource_format_loader(_loader, true)
	return path


## One that is missing or damaged is empty.
func _read(name: String) -> Dictionary:
	if not _files.has(name):
		var path: String = _folder.path_join("index").path_join(name)
		var parser: JSON = JSON.new()
		var is_read: bool = FileAccess.file_exists(path) and parser.parse(FileAccess.get_file_as_string(path)) == OK
		_files[name] = parser.data if is_read and parser.data is Dictionary else {}
	return _files[name]


static func _of_speaker(index: Dictionary, text: String, speaker: String) -> Array[Dictionary]:
	var rows: Array[Dictionary] = []
	for value: Variant in LinepoolPool.field(index, text, []):
		var row: Dictionary = value if value is Dictionary else {}
		var speakers: Array = LinepoolPool.field(row, "speakers", [])
		if not row.is_empty() and (speakers.is_empty() or speakers.has(speaker)):
			rows.append(row)
	return rows
