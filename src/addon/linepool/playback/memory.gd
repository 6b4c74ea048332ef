extends RefCounted
## What one pool, or one form inside a line, remembers. Each has a stream of chance of its own.

const Hash := preload("hash.gd")

const GOLDEN_STEP: int = 0x9e3779b9
const RANGE: float = 4294967296.0

var draws: int = 0
## The id picked last.
var last: String = ""
## Every id ever picked, as keys.
var said: Dictionary = {}
## The ids picked in this round of a shuffle or lap of a loop, as keys, oldest first.
var lap: Dictionary = {}

var _stream: int


func _init(seed_value: int, key: String) -> void:
	restart_chance(seed_value, key)


func restart_chance(seed_value: int, key: String) -> void:
	_stream = Hash.of_text("%d/%s" % [seed_value, key])
	draws = 0


## From 0 up to 1.
func draw() -> float:
	draws += 1
	return Hash.mix(Hash.mix(_stream + draws * GOLDEN_STEP) ^ _stream) / RANGE


func remember(id: String) -> void:
	last = id
	said[id] = true
