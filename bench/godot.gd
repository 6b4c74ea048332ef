const Autoload := preload("res://addons/linepool/lines.gd")

const PATH: String = "res://linepool/lines.json"
const ROUNDS: int = 9
const POOL_SIZE: int = 10
const MAX_POOLS: int = 1000


func run() -> Variant:
	var addresses: PackedStringArray = _pools_of_the_size()
	if addresses.is_empty():
		return {}
	var parses: Array[float] = []
	var starts: Array[float] = []
	for count: int in ROUNDS:
		parses.append(_time_parse())
		starts.append(_time_start())
	var lines: Autoload = Autoload.new()
	add_child(lines)
	lines.set_seed(1)
	var firsts: Array[float] = _time_picks(lines, addresses)
	var laters: Array[float] = []
	for count: int in POOL_SIZE * 2:
		laters.append_array(_time_picks(lines, addresses))
	return {
		"parseMilliseconds": _percentile(parses, 0.5) / 1000.0,
		"startMilliseconds": _percentile(starts, 0.5) / 1000.0,
		"firstPickMicroseconds": _percentile(firsts, 0.5),
		"pickMicroseconds": _percentile(laters, 0.5),
		"slowPickMicroseconds": _percentile(laters, 0.95),
	}


func _pools_of_the_size() -> PackedStringArray:
	var pools: Dictionary = JSON.parse_string(FileAccess.get_file_as_string(PATH))["pools"]
	var addresses: PackedStringArray = []
	for address: String in pools:
		var texts: Array = pools[address]["lines"]
		if texts.size() == POOL_SIZE and address.contains(":") and addresses.size() < MAX_POOLS:
			addresses.append(address)
	return addresses


func _time_parse() -> float:
	var start: int = Time.get_ticks_usec()
	var _parsed: Variant = JSON.parse_string(FileAccess.get_file_as_string(PATH))
	return Time.get_ticks_usec() - start


func _time_start() -> float:
	var start: int = Time.get_ticks_usec()
	var lines: Autoload = Autoload.new()
	add_child(lines)
	var elapsed: int = Time.get_ticks_usec() - start
	lines.free()
	return elapsed


func _time_picks(lines: Autoload, addresses: PackedStringArray) -> Array[float]:
	var times: Array[float] = []
	for address: String in addresses:
		var start: int = Time.get_ticks_usec()
		lines.pick(address)
		times.append(Time.get_ticks_usec() - start)
	return times


static func _percentile(times: Array[float], share: float) -> float:
	times.sort()
	return times[floori(times.size() * share)]
