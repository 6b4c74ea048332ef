extends RefCounted
## Finds the words for a locale.

const Characters := preload("../markup/characters.gd")


## Tries [code]fr_CA[/code], then [code]fr[/code]. An empty string means that the source is said.
static func find(by_locale: Dictionary, locale: String) -> String:
	var code: String = locale
	while not code.is_empty():
		var text: String = str(by_locale.get(code, ""))
		if not Characters.trim(text).is_empty():
			return text
		code = code.left(maxi(0, code.rfind("_")))
	return ""
