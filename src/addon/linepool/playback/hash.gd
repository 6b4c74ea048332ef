extends RefCounted
## The same 32-bit hashes as Linepool's own, which make a seed give the same lines everywhere.

const MASK: int = 0xffffffff


## Scrambles 32 bits, so that neighbouring inputs give unrelated outputs.
static func mix(value: int) -> int:
	var bits: int = value & MASK
	bits = ((bits ^ (bits >> 16)) * 0x21f0aaad) & MASK
	bits = ((bits ^ (bits >> 15)) * 0x735a2d97) & MASK
	return bits ^ (bits >> 15)


static func of_text(text: String, salt: int = 0) -> int:
	var bits: int = 0x811c9dc5 ^ salt
	for point: int in text.to_utf32_buffer().to_int32_array():
		bits = ((bits ^ point) * 0x01000193) & MASK
	return mix(bits)


## The id of a line that came without one. [param repeat] counts the equal lines above it.
static func line_id(address: String, repeat: int, text: String) -> String:
	var key: String = "%s\n%d\n%s" % [address, repeat, text]
	return _four_digits(of_text(key)) + _four_digits(of_text(key, 0x5bd1e995))


static func _four_digits(bits: int) -> String:
	return String.num_int64(bits % (36 ** 4), 36).lpad(4, "0")
