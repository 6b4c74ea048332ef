extends RefCounted
## Reads text and forms. One reader serves a whole response, since it numbers the choices.
##
## A span is a [Vector2i]: where it starts, and where it has ended.

const Characters := preload("characters.gd")
const ConditionReader := preload("condition_reader.gd")
const FormHead := preload("form_head.gd")
const LinepoolBraces := preload("braces.gd")
const LinepoolCandidate := preload("tree.gd").LinepoolCandidate
const LinepoolOption := preload("tree.gd").LinepoolOption
const LinepoolPart := preload("tree.gd").LinepoolPart
const Modes := preload("modes.gd")

const LONGEST_WEIGHT: int = 18

var line: String
var braces: LinepoolBraces

var _choice_count: int = 0


func start_line(text: String) -> void:
	line = text
	braces = LinepoolBraces.new(text)


func trimmed(start: int, end: int) -> Vector2i:
	var first: int = Characters.skip_spaces(line, start, end)
	return Vector2i(first, Characters.skip_spaces_back(line, first, end))


func read(span: Vector2i, depth: int = 0) -> Array[LinepoolPart]:
	var parts: Array[LinepoolPart] = []
	var text: String = Characters.slice(line, span.x, span.y)
	var text_start: int = 0
	var brace: int = text.find("{")
	while brace >= 0:
		var next: int = brace + 1
		var stops: PackedInt32Array = braces.pairs.get(span.x + brace, PackedInt32Array())
		var form: LinepoolPart = null if stops.is_empty() else _read_form(span.x + brace, stops, depth + 1)
		if form:
			add_text(parts, Characters.slice(text, text_start, brace))
			parts.append(form)
			next = stops[-1] + 1 - span.x
			text_start = next
		brace = text.find("{", next)
	add_text(parts, Characters.slice(text, text_start, text.length()))
	return parts


static func add_text(parts: Array[LinepoolPart], text: String) -> void:
	if not text.is_empty():
		var plain: String = Characters.unescape(text, Characters.ESCAPABLE)
		parts.append(LinepoolPart.new(LinepoolPart.Kind.TEXT, plain.replace("[br]", "\n")))


func _read_form(open: int, stops: PackedInt32Array, depth: int) -> LinepoolPart:
	var first: Vector2i = trimmed(open + 1, stops[0])
	var colon: int = FormHead.find_colon(line, first)
	var inside: int = open + 1
	var form: LinepoolPart = null
	if colon >= 0 and FormHead.starts_with_if(line, first.x):
		form = LinepoolPart.new(LinepoolPart.Kind.BRANCHES)
	elif colon >= 0:
		form = FormHead.before_colon(Characters.trim(Characters.slice(line, first.x, colon)))
		inside = colon + 1 if form else inside
	if form == null:
		form = LinepoolPart.new(LinepoolPart.Kind.CHOICE) if stops.size() > 1 else FormHead.bare(line, first)
	if form and depth > Characters.MAX_LEVELS:
		return LinepoolPart.new(LinepoolPart.Kind.TOO_DEEP)
	if form:
		_fill(form, inside, stops, depth)
	return form


func _fill(form: LinepoolPart, inside: int, stops: PackedInt32Array, depth: int) -> void:
	match form.kind:
		LinepoolPart.Kind.BRANCHES:
			for span: Vector2i in _split(inside, stops):
				form.options.append(_read_branch(span, depth))
		LinepoolPart.Kind.CHOICE:
			form.index = _choice_count
			_choice_count += int(not form.mode.is_empty())
			for span: Vector2i in _split(inside, stops):
				form.options.append(_read_option(span, depth))
			_name_options(form)
		LinepoolPart.Kind.CHANCE, LinepoolPart.Kind.CAPITAL:
			if stops.size() == 1:
				form.parts = read(trimmed(inside, stops[0]), depth)
			else:
				form.parts = [LinepoolPart.new(LinepoolPart.Kind.CHOICE)]
				_fill(form.parts[0], inside, stops, depth)


func _split(inside: int, stops: PackedInt32Array) -> Array[Vector2i]:
	var spans: Array[Vector2i] = []
	var start: int = inside
	for stop: int in stops:
		spans.append(trimmed(start, stop))
		start = stop + 1
	return spans


func _read_option(whole: Vector2i, depth: int) -> LinepoolOption:
	var option: LinepoolOption = LinepoolOption.new()
	var span: Vector2i = whole
	var tail: String = Characters.slice(line, maxi(whole.x, whole.y - LONGEST_WEIGHT), whole.y)
	var found: int = tail.rfind("#x")
	var tag: int = whole.y - tail.length() + found
	if found >= 0 and (tag == whole.x or Characters.is_space_at(line, tag - 1)):
		var weight: float = Characters.read_number(tail.substr(found + 2))
		if weight >= 0.0:
			option.weight = weight
			span = trimmed(whole.x, tag)
	option.body = Characters.slice(line, span.x, span.y)
	option.parts = read(span, depth)
	return option


func _read_branch(span: Vector2i, depth: int) -> LinepoolOption:
	var branch: LinepoolOption = LinepoolOption.new()
	var colon: int = FormHead.find_colon(line, span) if FormHead.starts_with_if(line, span.x) else -1
	if colon >= 0:
		branch.condition = ConditionReader.new(Characters.slice(line, span.x + 2, colon)).read_condition()
	branch.parts = read(span if colon < 0 else trimmed(colon + 1, span.y), depth)
	return branch


## An option's id is its place, so that a translation keeps the place too. Named forms that draw
## by chance go by text instead, so that they share an option wherever it stands.
static func _name_options(choice: LinepoolPart) -> void:
	var by_text: bool = not choice.text.is_empty() and Modes.is_by_chance(choice.mode)
	var repeats: Dictionary = {}
	for place: int in choice.options.size():
		var option: LinepoolCandidate = choice.options[place]
		var repeat: int = repeats.get(option.body, 0)
		repeats[option.body] = repeat + 1
		option.id = "%d:%s" % [repeat, option.body] if by_text else str(place)
