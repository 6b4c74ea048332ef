extends RefCounted
## Which of a pool's lines can be said now, and which one is.

const Choose := preload("choose.gd")
const LinepoolCandidate := preload("../markup/tree.gd").LinepoolCandidate
const LinepoolLine := preload("line.gd")
const LinepoolMemory := preload("memory.gd")
const LinepoolPool := preload("pool.gd")
const LinepoolTags := preload("../markup/tags.gd")
const LinepoolWorld := preload("world.gd")
const Modes := preload("../markup/modes.gd")


## Records the line in the pool's memory. Null when the pool has nothing to give.
static func pick(pool: LinepoolPool, world: LinepoolWorld) -> LinepoolLine:
	var memory: LinepoolMemory = world.memory(pool.address)
	var open: Array[LinepoolCandidate] = pool.lines
	if not pool.limited.is_empty():
		open = _open_lines(pool, world)
		for line: LinepoolLine in pool.limited:
			if line.tags.is_first and open.has(line):
				memory.remember(line.id)
				return line
	return Choose.by_mode(pool.mode, pool.lines, open, memory, memory)


## Whether a pick would give a line. Nothing is recorded.
static func has_line(pool: LinepoolPool, world: LinepoolWorld) -> bool:
	var said: Dictionary = world.memory(pool.address).said
	for line: LinepoolLine in _open_lines(pool, world):
		if not _is_ruled_out_by_mode(line, pool.mode, said):
			return true
	return false


## The lines that no tag keeps from being picked now.
static func _open_lines(pool: LinepoolPool, world: LinepoolWorld) -> Array[LinepoolCandidate]:
	var said: Dictionary = world.memory(pool.address).said
	var out: Dictionary = {}
	var an_if_holds: bool = false
	for line: LinepoolLine in pool.limited:
		var tags: LinepoolTags = line.tags
		var is_spent: bool = (tags.is_once or tags.is_first) and said.has(line.id)
		if is_spent or _is_ruled_out_by_mode(line, pool.mode, said) or not world.all_hold(tags.conditions):
			out[line] = true
		elif not tags.is_else and not tags.conditions.is_empty():
			an_if_holds = true
	if out.is_empty() and not an_if_holds:
		return pool.lines
	var open: Array[LinepoolCandidate] = []
	for line: LinepoolLine in pool.lines:
		if not out.has(line) and not (an_if_holds and line.tags.is_else):
			open.append(line)
	return open


static func _is_ruled_out_by_mode(line: LinepoolLine, mode: String, said: Dictionary) -> bool:
	if mode == "once":
		return said.has(line.id)
	return line.weight == 0.0 and not line.tags.is_first and Modes.is_by_chance(mode)
