extends RefCounted
## Turns one picked response into utterances.

const Address := preload("address.gd")
const Characters := preload("../markup/characters.gd")
const Choose := preload("choose.gd")
const LinepoolAssignment := preload("../markup/tree.gd").LinepoolAssignment
const LinepoolBubble := preload("../markup/tree.gd").LinepoolBubble
const LinepoolBubbleText := preload("bubble_text.gd")
const LinepoolLine := preload("line.gd")
const LinepoolMemory := preload("memory.gd")
const LinepoolOption := preload("../markup/tree.gd").LinepoolOption
const LinepoolPart := preload("../markup/tree.gd").LinepoolPart
const LinepoolPool := preload("pool.gd")
const LinepoolWorld := preload("world.gd")
const PickLine := preload("pick_line.gd")

## From one response.
const MAX_CHARACTERS: int = 10000
## Forms and options weighed for one response. Phrases that multiply but say nothing stop here.
const MAX_STEPS: int = 50000

var _world: LinepoolWorld
var _locale: String = TranslationServer.get_locale()
var _out: LinepoolBubbleText
var _characters: int = 0
var _steps: int = 0
## The pool and the line whose forms are being expanded. Their memories are named after them.
var _address: String
var _line_id: String
var _open_phrases: Dictionary = {}
var _assignments: Array[LinepoolAssignment] = []
var _warnings: Dictionary = {}


func _init(world: LinepoolWorld) -> void:
	_world = world


## Then applies the [code]#set[/code] tags of the phrases used, and the line's own.
func say(pool: LinepoolPool, line: LinepoolLine) -> Array[Dictionary]:
	var said: Array[Dictionary] = []
	if pool.cast == null:
		_out = LinepoolBubbleText.new()
		_write_phrase_line(pool, line, 0)
		_end_bubble(LinepoolBubble.new(), pool, said)
	else:
		_address = pool.address
		_line_id = line.id
		for bubble: LinepoolBubble in line.bubbles(pool.cast, _locale, _world.library.language):
			_out = LinepoolBubbleText.new()
			_write_parts(bubble.parts, 0)
			_end_bubble(bubble, pool, said)
		_assignments.append_array(line.tags.assignments)
	for assignment: LinepoolAssignment in _assignments:
		_world.apply(assignment)
	for warning: String in _warnings:
		push_warning("Linepool, in %s: %s" % [pool.address, warning])
	return said


## The text of each bubble that has words. Nothing is set.
func words_of(pool: LinepoolPool, line: LinepoolLine) -> PackedStringArray:
	var texts: PackedStringArray = []
	_address = pool.address
	_line_id = line.id
	for bubble: LinepoolBubble in line.bubbles(pool.cast, _locale, _world.library.language):
		_out = LinepoolBubbleText.new()
		_write_parts(bubble.parts, 0)
		if not bubble.parts.is_empty():
			texts.append(_out.text)
	return texts


func _end_bubble(bubble: LinepoolBubble, pool: LinepoolPool, said: Array[Dictionary]) -> void:
	if _out.text.is_empty() and bubble.seconds < 0.0:
		return
	var speaker: String = pool.speaker if bubble.speaker.is_empty() else bubble.speaker
	said.append({"speaker": speaker, "emotion": bubble.emotion, "seconds": null, "text": _out.text})
	if bubble.seconds >= 0.0:
		said[-1]["seconds"] = bubble.seconds


func _is_past_limit() -> bool:
	return _characters > MAX_CHARACTERS or _steps > MAX_STEPS


func _write(text: String, keep_spaces: bool = false) -> void:
	_characters += text.length()
	_out.write(text, keep_spaces)


func _write_parts(parts: Array[LinepoolPart], depth: int) -> void:
	for part: LinepoolPart in parts:
		if depth > 0 and _is_past_limit():
			return
		if part.kind == LinepoolPart.Kind.TEXT:
			_write(part.text)
			continue
		var writes: int = _out.writes
		if depth == 0:
			_write_outermost_form(part)
		else:
			_write_form(part, depth + 1)
		if part.kind != LinepoolPart.Kind.SPACES:
			_out.end_form(writes)


## Past a limit it is the outermost form that gives nothing, so that no half sentence is left.
func _write_outermost_form(form: LinepoolPart) -> void:
	var mark: Array = _out.mark()
	var characters: int = _characters
	if not _is_past_limit():
		_write_form(form, 1)
	if _is_past_limit():
		_out.rewind(mark)
		_characters = characters
		_warnings["A form was left out, because it makes the response too long."] = true


func _write_form(form: LinepoolPart, depth: int) -> void:
	_steps += 1 + form.options.size()
	match LinepoolPart.Kind.TOO_DEEP if depth > Characters.MAX_LEVELS else form.kind:
		LinepoolPart.Kind.CHOICE:
			_write_option(_chosen_option(form), depth)
		LinepoolPart.Kind.VARIABLE:
			_write(_world.words_of(form.text))
		LinepoolPart.Kind.PHRASE:
			_write_phrase(form.text, depth)
		LinepoolPart.Kind.CHANCE:
			if _chance().draw() * 100.0 < form.percent:
				_write_parts(form.parts, depth)
		LinepoolPart.Kind.CAPITAL:
			var start: int = _out.text.length()
			_write_parts(form.parts, depth)
			_out.capitalise_from(start)
		LinepoolPart.Kind.BRANCHES:
			_write_option(_first_that_holds(form), depth)
		LinepoolPart.Kind.SPACES:
			_write(form.text, true)
		LinepoolPart.Kind.TOO_DEEP:
			_warnings["A form was left out, because it is more than %d levels deep." % Characters.MAX_LEVELS] = true


func _write_option(option: LinepoolOption, depth: int) -> void:
	if option:
		_write_parts(option.parts, depth)


## Apart from the pool's own stream, so that rewording a form never changes which lines are picked.
func _chance() -> LinepoolMemory:
	return _world.memory(_address + "#")


func _chosen_option(choice: LinepoolPart) -> LinepoolOption:
	if choice.mode.is_empty():
		return Choose.by_weight(choice.options, _chance())
	var is_named: bool = not choice.text.is_empty()
	var key: String = "#" + choice.text if is_named else "%s#%s#%d" % [_address, _line_id, choice.index]
	var memory: LinepoolMemory = _world.memory(key)
	return Choose.by_mode(choice.mode, choice.options, choice.options, memory, memory if is_named else _chance())


func _first_that_holds(branches: LinepoolPart) -> LinepoolOption:
	for branch: LinepoolOption in branches.options:
		if branch.condition == null or _world.holds(branch.condition):
			return branch
	return null


func _write_phrase(name: String, depth: int) -> void:
	var pool: LinepoolPool = _world.library.pool(Address.PHRASES + name)
	if pool == null or _open_phrases.has(pool.address):
		_warnings[('The phrase "%s" includes itself.' if pool else 'There is no phrase "%s".') % name] = true
		return
	_steps += pool.lines.size()
	var line: LinepoolLine = PickLine.pick(pool, _world)
	if line:
		_write_phrase_line(pool, line, depth)


## A phrase stays in one bubble, so its further lines are line breaks.
func _write_phrase_line(pool: LinepoolPool, line: LinepoolLine, depth: int) -> void:
	var outer_address: String = _address
	var outer_line_id: String = _line_id
	_address = pool.address
	_line_id = line.id
	_open_phrases[pool.address] = true
	var bubbles: Array[LinepoolBubble] = line.bubbles(null, _locale, _world.library.language)
	for index: int in bubbles.size():
		if index > 0:
			_write("\n")
		_write_parts(bubbles[index].parts, depth)
	_open_phrases.erase(pool.address)
	_assignments.append_array(line.tags.assignments)
	_address = outer_address
	_line_id = outer_line_id
