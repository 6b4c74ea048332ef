extends RefCounted
## A playthrough as JSON text. Every later version of the addon must load what this one saves.

const LinepoolMemory := preload("memory.gd")
const LinepoolPool := preload("pool.gd")
const LinepoolWorld := preload("world.gd")

const FORMAT: String = "linepool-state"
const VERSION: int = 1


static func write(world: LinepoolWorld) -> String:
	var memories: Dictionary = {}
	for key: String in world.memories:
		var memory: LinepoolMemory = world.memories[key]
		if memory.draws > 0 or not memory.said.is_empty():
			memories[key] = {
				"draws": memory.draws, "last": memory.last, "said": memory.said.keys(), "round": memory.lap.keys()
			}
	var variables: Dictionary = {}
	for name: String in world.variables:
		variables[name] = _exact(world.variables[name])
	# The seed is text, since a JSON number cannot hold every int.
	var state: Dictionary = {
		"format": FORMAT, "version": VERSION, "seed": str(world.seed_value), "memories": memories, "variables": variables
	}
	# Godot writes a vertical tab as \v, which is not JSON.
	return JSON.stringify(state, "", false).replace("\\\\", "\\u005c").replace("\\v", "\\u000b")


## Gives the reason when it cannot, and then leaves [param world] as it was.
static func read(text: String, world: LinepoolWorld) -> String:
	var parser: JSON = JSON.new()
	if parser.parse(text) != OK:
		return "it is cut off or damaged"
	var state: Dictionary = parser.data if parser.data is Dictionary else {}
	if LinepoolPool.field(state, "format", "") != FORMAT:
		return "it is not a state that save_state() gave"
	if LinepoolPool.field(state, "version", 0.0) > VERSION:
		return "it comes from a newer version of the addon"
	var seed_text: String = LinepoolPool.field(state, "seed", "")
	if not seed_text.is_valid_int() or not state.get("memories") is Dictionary or not state.get("variables") is Dictionary:
		return "it is cut off or damaged"
	world.seed_value = seed_text.to_int()
	world.memories = {}
	world.variables = {}
	var memories: Dictionary = state["memories"]
	for key: String in memories:
		var saved: Dictionary = LinepoolPool.field(memories, key, {})
		_read_memory(saved, world.memory(key))
	var variables: Dictionary = state["variables"]
	for name: String in variables:
		world.variables[name] = _from_exact(variables[name])
	return ""


static func _read_memory(saved: Dictionary, memory: LinepoolMemory) -> void:
	var draws: float = LinepoolPool.field(saved, "draws", 0.0)
	memory.draws = int(draws)
	memory.last = LinepoolPool.field(saved, "last", "")
	for id: Variant in LinepoolPool.field(saved, "said", []):
		memory.said[str(id)] = true
	for id: Variant in LinepoolPool.field(saved, "round", []):
		memory.lap[str(id)] = true


## A number that Godot's JSON would round is kept as the bytes of its double.
static func _exact(value: Variant) -> Variant:
	if not value is float:
		return value
	var number: float = value
	if is_finite(number) and JSON.parse_string(JSON.stringify(number)) == number:
		return number
	return {"double": Marshalls.raw_to_base64(PackedFloat64Array([number]).to_byte_array())}


static func _from_exact(value: Variant) -> Variant:
	if not value is Dictionary:
		return value
	var bytes: PackedByteArray = Marshalls.base64_to_raw(str(value["double"])) if "double" in value else PackedByteArray()
	return bytes.decode_double(0) if bytes.size() == 8 else 0.0
