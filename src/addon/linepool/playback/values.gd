extends RefCounted
## A variable's value is a float, a String, a bool, or null when it is not set.

const LARGEST_SUM: float = 1e15


## A value of the game's own as one of ours. Other types count as not set.
static func from_game(value: Variant) -> Variant:
	match typeof(value):
		TYPE_BOOL, TYPE_FLOAT, TYPE_STRING:
			return value
		TYPE_INT:
			return type_convert(value, TYPE_FLOAT)
		TYPE_STRING_NAME:
			return str(value)
	return null


## [code]2[/code], never [code]2.0[/code], and at most 4 decimals.
static func format(value: Variant) -> String:
	if not value is float:
		return "" if value == null else str(value)
	var number: float = value
	var size: float = absf(number)
	if not is_finite(size):
		return ""
	if size >= 1e11:
		return ("-" if number < 0.0 else "") + String.num(floorf(size + 0.5), 0)
	var scaled: int = floori(size * 10000.0 + 0.5)
	var digits: String = str(scaled).lpad(5, "0")
	var written: String = (digits.left(-4) + "." + digits.right(4).rstrip("0")).trim_suffix(".")
	return "-" + written if number < 0.0 and scaled > 0 else written


## Values of different kinds are unequal and unordered, but unset counts as 0 beside a number.
static func compare(left_value: Variant, operator: String, right_value: Variant) -> bool:
	var left: Variant = 0.0 if left_value == null and right_value is float else left_value
	var right: Variant = 0.0 if right_value == null and left_value is float else right_value
	var same_kind: bool = typeof(left) == typeof(right)
	if operator == "==" or operator == "!=":
		return (same_kind and left == right) == (operator == "==")
	if not same_kind or not (left is float or left is String):
		return false
	if left == right:
		return operator.ends_with("=")
	return left < right if operator.begins_with("<") else right < left


## The variable's new value, or null when it is to stay as it is. Only numbers add and subtract.
static func assigned(old: Variant, operator: String, value: Variant) -> Variant:
	if operator == "=":
		return value
	if not (old == null or old is float) or not (value == null or value is float):
		return null
	var left: float = 0.0 if old == null else old
	var right: float = 0.0 if value == null else value
	var sum: float = left + right if operator == "+=" else left - right
	if absf(sum) >= 1e9:
		return clampf(sum, -LARGEST_SUM, LARGEST_SUM)
	# Rounded, so that 0.1 + 0.2 == 0.3 holds as a writer expects.
	return floorf(sum * 1e6 + 0.5) / 1e6
