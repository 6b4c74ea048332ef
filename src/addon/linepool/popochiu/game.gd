extends "../playback/host.gd"
## A Popochiu game. Its autoloads are reached by name, so that the addon compiles without them.

## A prop, hotspot, character or item has entered the tree. Its own connections come after ours.
signal object_added(object: Node)

const DATA_PATH: String = "res://game/popochiu_data.cfg"
## The variable of Globals that carries our own state into Popochiu's saves.
const STATE_VARIABLE: String = "linepool_state"

var engine: Node
var characters: Node
var items: Node
var rooms: Node
var interface: Node

var _root: Node
var _globals: Node
var _global_names: Dictionary = {}
var _titles: Dictionary = {}


func _init(root: Node) -> void:
	_root = root
	engine = root.get_node("E")
	characters = root.get_node("C")
	items = root.get_node("I")
	rooms = root.get_node("R")
	interface = root.get_node("G")
	_globals = root.get_node_or_null("Globals")
	# Only what its script declares: $name must not mean the node's name.
	for property: Dictionary in _globals.get_property_list() if _globals else []:
		if property["usage"] & PROPERTY_USAGE_SCRIPT_VARIABLE and property["name"] != STATE_VARIABLE:
			_global_names[property["name"]] = property["type"]


static func is_present(root: Node) -> bool:
	for autoload: String in ["E", "C", "I", "R", "G"]:
		if not root.has_node(autoload):
			return false
	return root.get_node("E").has_method("command_fallback")


## A property that holds a node, or null when that node is gone.
static func node_in(holder: Object, property: String) -> Node:
	var value: Variant = holder.get(property)
	return value if is_instance_valid(value) else null


## The name that a room, character or item has in an address.
static func name_of(node: Node) -> String:
	var script_name: Variant = node.get("script_name")
	return str(script_name if script_name else node.name).replace("/", "_").replace(":", "_")


func character_names() -> PackedStringArray:
	var data: ConfigFile = ConfigFile.new()
	if not FileAccess.file_exists(DATA_PATH) or data.load(DATA_PATH) != OK or not data.has_section("characters"):
		return []
	return data.get_section_keys("characters")


## Tells of the objects that are there, and from then on of each that is added.
func watch_objects() -> void:
	_root.get_tree().node_added.connect(_on_node_added)
	for object: Node in objects():
		object_added.emit(object)


func objects() -> Array[Node]:
	return _root.find_children("*", "CanvasItem", true, false).filter(_is_object)


func current_dialog() -> String:
	var dialogs: Node = _root.get_node_or_null("D")
	var dialog: Object = dialogs.get("current_dialog") if dialogs else null
	return str(dialog.get("script_name")) if dialog else ""


## Stops the sound that Popochiu has just started for a character's emotion.
func silence(character: Node) -> void:
	var audio: Node = _root.get_node_or_null("A")
	for voice: Variant in character.get("voices") if audio else []:
		for variation: Resource in voice["variations"]:
			var cue: Object = audio.get(variation.resource_name) if variation else null
			if cue and cue.call("is_playing"):
				cue.call("stop")


## The first part of Popochiu's interface that is visible and has these two members, or null. Games
## copy and rename the parts, so it goes by what they can do.
func visible_part(member: String, method: String) -> CanvasItem:
	var covered: CanvasItem = null
	for part: CanvasItem in engine.find_children("*", "CanvasItem", true, false):
		if part.visible and part.has_method(method) and member in part:
			if part.is_visible_in_tree():
				return part
			covered = part
	# The whole interface is hidden while a room fades in, and may be speaking all the same.
	return covered


## The prop, hotspot, character or item that is being clicked, or null.
func clicked() -> Node:
	var target: Node = node_in(engine, "clicked")
	return target if target else node_in(items, "clicked")


func has_item(item: String) -> bool:
	# From 2.2 each character has an inventory, and reading the old list prints a warning.
	var player: Node = node_in(characters, "player")
	if items.has_method("get_item_quantity"):
		return player != null and items.call("is_item_in_inventory", item)
	var held: Array = items.get("items")
	return held.has(item)


func current_room() -> String:
	var current: Node = node_in(rooms, "current")
	return name_of(current) if current else ""


func owns_variable(name: String) -> bool:
	return _global_names.has(name)


func get_variable(name: String) -> Variant:
	return _globals.get(name)


func set_variable(name: String, value: Variant) -> void:
	var new_value: Variant = value
	if value is float and get_variable(name) is int:
		var number: float = value
		if number == floorf(number):
			new_value = int(number)
	var type: int = _global_names[name]
	if type == TYPE_NIL or _kind_of(type) == _kind_of(typeof(new_value)):
		_globals.set(name, new_value)
	else:
		push_warning("Linepool: Globals.%s has the type %s, and cannot be set to %s." % [name, type_string(type), value])


func title(path: String) -> String:
	return _titles.get(path, "")


## The path of a prop, hotspot, character or item, or an empty string. [param known] has the paths
## of the lines file as keys.
func path_of(node: Node, known: Dictionary) -> String:
	var path: String = ""
	match _popochiu_class_of(node):
		"PopochiuCharacter":
			path = "characters/" + name_of(node)
		"PopochiuInventoryItem":
			path = "items/" + name_of(node)
		"PopochiuProp":
			path = _path_in_room(node, "props", known)
		"PopochiuHotspot":
			path = _path_in_room(node, "hotspots", known)
	var description: Variant = node.get("description")
	_titles[path] = description if description is String else ""
	return path


func _on_node_added(node: Node) -> void:
	if _is_object(node):
		object_added.emit(node)


static func _is_object(node: Node) -> bool:
	return "last_click_button" in node and node.has_signal("mouse_exited")


func _path_in_room(node: Node, folder: String, known: Dictionary) -> String:
	var prefix: String = "rooms/%s/%s/" % [current_room(), folder]
	var by_node: String = prefix + node.name
	var by_script: String = prefix + name_of(node)
	for sibling: Node in node.get_parent().get_children() if node.get_parent() else []:
		if sibling != node and sibling.get("script_name") == node.get("script_name"):
			return by_node
	return by_node if known.has(by_node) and not known.has(by_script) else by_script


static func _popochiu_class_of(node: Node) -> String:
	var script: Script = node.get_script()
	while script:
		var global_name: String = script.get_global_name()
		if global_name in ["PopochiuCharacter", "PopochiuInventoryItem", "PopochiuProp", "PopochiuHotspot"]:
			return global_name
		script = script.get_base_script()
	return ""


static func _kind_of(type: int) -> int:
	return {TYPE_INT: TYPE_FLOAT, TYPE_STRING_NAME: TYPE_STRING}.get(type, type)
