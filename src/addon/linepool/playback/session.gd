extends RefCounted
## Turns a click into utterances, asking each pool of its chain in turn.

## A pool has answered. [param line_id] is the permanent id that names the line's recording.
signal picked(address: String, line_id: String)

const Address := preload("address.gd")
const Expansion := preload("expansion.gd")
const LinepoolLine := preload("line.gd")
const LinepoolPool := preload("pool.gd")
const LinepoolRecordings := preload("../voice/recordings.gd")
const LinepoolWorld := preload("world.gd")
const PickLine := preload("pick_line.gd")

var world: LinepoolWorld = LinepoolWorld.new()
var recordings: LinepoolRecordings


## Calls [param action] with [param values] standing for the variables of their names.
func with_values(values: Dictionary, action: Callable) -> Variant:
	var outer: Dictionary = world.given
	world.given = {}
	for key: Variant in values:
		world.given[str(key)] = values[key]
	var result: Variant = action.call()
	world.given = outer
	return result


## [param clicked] is the address that gives [code]$object[/code] and [code]$item[/code].
func click(chain: PackedStringArray, clicked: String) -> Array[Dictionary]:
	for address: String in chain:
		var said: Array[Dictionary] = ask(world.library.pool(address), clicked)
		if not said.is_empty():
			return said
	return []


## Like [method click] with the address's own chain, which is worked out only when it is needed.
func click_address(address: String, clicked: String) -> Array[Dictionary]:
	var said: Array[Dictionary] = ask(world.library.pool(address), clicked)
	return click(chain_of(address).slice(1), clicked) if said.is_empty() else said


func chain_of(address: String) -> PackedStringArray:
	if address.is_empty():
		return []
	if world.library.stands_alone(address):
		return [address]
	return Address.chain(address, world.host.current_room())


func ask(pool: LinepoolPool, clicked: String) -> Array[Dictionary]:
	world.clicked = clicked
	var line: LinepoolLine = PickLine.pick(pool, world) if pool else null
	if line == null:
		return []
	var said: Array[Dictionary] = Expansion.new(world).say(pool, line)
	if recordings.has_any():
		for utterance: Dictionary in said:
			var path: String = recording_of(str(utterance["speaker"]), str(utterance["text"]), line.id)
			if not path.is_empty():
				utterance["voice"] = path
	if not said.is_empty():
		picked.emit(pool.address, line.id)
	return said


## The path of a recording of [param text], or an empty string.
func recording_of(speaker: String, text: String, line_id: String) -> String:
	return recordings.find(speaker, text, line_id, world.library.language)


## The first pool of the chain that has a line to give, or null. Nothing is picked.
func answering(chain: PackedStringArray, clicked: String) -> LinepoolPool:
	world.clicked = clicked
	for address: String in chain:
		var pool: LinepoolPool = world.library.pool(address)
		if pool and PickLine.has_line(pool, world):
			return pool
	return null
