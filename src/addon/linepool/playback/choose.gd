extends RefCounted
## The five modes, for pools and for forms alike.

const LinepoolCandidate := preload("../markup/tree.gd").LinepoolCandidate
const LinepoolMemory := preload("memory.gd")
const Modes := preload("../markup/modes.gd")


## Draws once, unless there is nothing to draw. Neither a weight of 0 nor the text of [param barred] is drawn.
static func by_weight(
	items: Array[LinepoolCandidate], chance: LinepoolMemory, barred: LinepoolCandidate = null
) -> LinepoolCandidate:
	var bars: bool = barred != null
	var body: String = barred.body if bars else ""
	var total: float = 0.0
	for item: LinepoolCandidate in items:
		if not bars or item.body != body:
			total += item.weight
	if total <= 0.0:
		return null
	var target: float = chance.draw() * total
	var sum: float = 0.0
	for item: LinepoolCandidate in items:
		if not bars or item.body != body:
			sum += item.weight
			if target < sum:
				return item
	return null


## Picks one of [param open], the members of [param all] that may be picked now, and records it.
static func by_mode(
	mode: String,
	all: Array[LinepoolCandidate],
	open: Array[LinepoolCandidate],
	memory: LinepoolMemory,
	chance: LinepoolMemory
) -> LinepoolCandidate:
	if open.is_empty():
		return null
	var picked: LinepoolCandidate
	if Modes.is_by_chance(mode):
		var left: Array[LinepoolCandidate] = _left_in_round(open, memory) if mode == "shuffle" else open
		var last: int = _place_of(memory.last, all)
		picked = by_weight(left, chance, all[last]) if last >= 0 else null
		picked = picked if picked else by_weight(left, chance)
	elif mode == "loop":
		picked = _next_in_loop(all, open, memory)
	else:
		picked = _first_unsaid(open, memory)
		picked = open[-1] if picked == null and mode == "next" else picked
	if picked:
		memory.remember(picked.id)
		if mode == "shuffle" or mode == "loop":
			memory.lap[picked.id] = true
	return picked


static func _left_in_round(open: Array[LinepoolCandidate], memory: LinepoolMemory) -> Array[LinepoolCandidate]:
	var unheard: Array[LinepoolCandidate] = []
	var any_weight: bool = false
	for item: LinepoolCandidate in open:
		if item.weight > 0.0:
			any_weight = true
			if not memory.lap.has(item.id):
				unheard.append(item)
	if not unheard.is_empty():
		return unheard
	if any_weight:
		memory.lap.clear()
	return open


static func _first_unsaid(open: Array[LinepoolCandidate], memory: LinepoolMemory) -> LinepoolCandidate:
	for item: LinepoolCandidate in open:
		if not memory.said.has(item.id):
			return item
	return null


static func _next_in_loop(
	all: Array[LinepoolCandidate], open: Array[LinepoolCandidate], memory: LinepoolMemory
) -> LinepoolCandidate:
	var place: int = _place_in_loop(all, memory)
	var passed: int = 0
	for index: int in all.size():
		if passed < open.size() and all[index] == open[passed]:
			if index > place:
				memory.lap.erase(all[index].id)
				return all[index]
			passed += 1
	memory.lap.clear()
	return open[0]


## The place of the latest pick of this lap that still exists, since a patch may have removed it.
static func _place_in_loop(all: Array[LinepoolCandidate], memory: LinepoolMemory) -> int:
	var ids: Array = memory.lap.keys()
	ids.reverse()
	for id: String in ids:
		var place: int = _place_of(id, all)
		if place >= 0:
			return place
	return -1


static func _place_of(id: String, all: Array[LinepoolCandidate]) -> int:
	for place: int in all.size():
		if all[place].id == id:
			return place
	return -1
