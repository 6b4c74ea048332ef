extends RefCounted
## What the markup counts as a space, a word, a number and an escape.

const SPACES: String = " \t\r\u00a0\u3000"
const ESCAPABLE: String = ":{}|#\\"
## Up to here, every reader turns digits into the same number.
const MAX_DIGITS: int = 15
## Levels of forms and phrases, and of parentheses in a condition.
const MAX_LEVELS: int = 32

static var _word: RegEx = RegEx.create_from_string(r"\A[\p{L}\p{M}\p{N}_]+\z")
static var _number: RegEx = RegEx.create_from_string(r"\A[0-9]+(\.[0-9]+)?\z")


static func is_space_at(text: String, index: int) -> bool:
	return index >= 0 and index < text.length() and SPACES.contains(text[index])


static func is_escape_at(text: String, index: int) -> bool:
	return text[index] == "\\" and index + 1 < text.length() and ESCAPABLE.contains(text[index + 1])


## Letters, marks, digits and [code]_[/code], in any script.
static func is_word(text: String) -> bool:
	return _word.search(text) != null


## [code]3[/code] or [code]1.5[/code]. Anything else gives -1.
static func read_number(text: String) -> float:
	if _number.search(text) == null or text.replace(".", "").length() > MAX_DIGITS:
		return -1.0
	return text.to_float()


static func skip_spaces(text: String, start: int, end: int) -> int:
	var index: int = start
	while index < end and SPACES.contains(text[index]):
		index += 1
	return index


static func skip_spaces_back(text: String, start: int, end: int) -> int:
	var index: int = end
	while index > start and SPACES.contains(text[index - 1]):
		index -= 1
	return index


static func trim(text: String) -> String:
	return text.lstrip(SPACES).rstrip(SPACES)


static func slice(text: String, start: int, end: int) -> String:
	return text.substr(start, end - start) if end > start else ""


## Drops the backslash before each character of [param escapable].
static func unescape(text: String, escapable: String) -> String:
	var plain: String = ""
	var start: int = 0
	var backslash: int = text.find("\\")
	while backslash >= 0 and backslash + 1 < text.length():
		if escapable.contains(text[backslash + 1]):
			plain += slice(text, start, backslash)
			start = backslash + 1
		backslash = text.find("\\", backslash + 2)
	return plain + text.substr(start)


## Like the browser, it leaves the one letter whose small form is two.
static func lower_case(text: String) -> String:
	if not text.contains("İ"):
		return text.to_lower()
	var lower: String = ""
	for letter: String in text:
		lower += letter if letter == "İ" else letter.to_lower()
	return lower


## Like the browser, it leaves the Greek letters whose capital is two.
static func upper_case(letter: String) -> String:
	var code: int = letter.unicode_at(0)
	var has_iota_below: bool = (code >= 0x1f80 and code <= 0x1faf) or code in [0x1fb3, 0x1fc3, 0x1ff3]
	return letter if has_iota_below else letter.to_upper()
