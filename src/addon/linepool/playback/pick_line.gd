extends RefCounted
## Which of a pool's lines can be said now, and which one is.

const Choose := preload("choose.gd")
const Line := preload("line.gd")
const Markup := preload("../markup/tree.gd")
const Memory := preload("memory.gd")
const Modes := preload("../markup/modes.gd")
const Pool := preload("pool.gd")
const Tags := preload("../markup/tags.gd")
const World := preload("world.gd")


## Records the line in the pool's memory. Null when the pool has nothing to give.
static func pick(pool: Pool, world: World) -> Line:
	var memory: Memory = world.memory(pool.address)
	if pool.unconditional:
		return Choose.by_mode(pool.mode, pool.lines, pool.lines, memory, memory)
	var open: Array[Markup.Candidate] = open_lines(pool, world)
	for line: Line in open:
		if line.tags.is_first:
			memory.remember(line.id)
			return line
	return Choose.by_mode(pool.mode, pool.lines, open, memory, memory)


## The lines that can be picked now.
static func open_lines(pool: Pool, world: World) -> Array[Markup.Candidate]:
	var said: Dictionary = world.memory(pool.address).said
	var by_chance: bool = Modes.is_by_chance(pool.mode)
	var open: Array[Markup.Candidate] = []
	var without_else: Array[Markup.Candidate] = []
	var an_if_holds: bool = false
	for line: Line in pool.lines:
		var tags: Tags = line.tags
		if (tags.is_once or tags.is_first or pool.mode == "once") and said.has(line.id):
			continue
		if (by_chance and line.weight == 0.0 and not tags.is_first) or not tags.conditions.all(world.holds):
			continue
		open.append(line)
		if not tags.is_else:
			without_else.append(line)
			an_if_holds = an_if_holds or not tags.conditions.is_empty()
	return without_else if an_if_holds else open
