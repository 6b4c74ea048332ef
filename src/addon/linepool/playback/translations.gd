extends RefCounted
## Finds the words for a locale, and gives them their source's cues.

const Characters := preload("../markup/characters.gd")
const LinepoolBubble := preload("../markup/tree.gd").LinepoolBubble

const EXACT: int = 10


## The translation that [method Object.tr] would choose. An empty string means that the source is said,
## as it is when [param language], the source's own, is nearer to the locale than any translation.
static func find(by_locale: Dictionary, locale: String, language: String) -> String:
	var found: String = str(by_locale.get(locale, ""))
	if not Characters.trim(found).is_empty():
		return found
	found = ""
	var best: int = maxi(1, TranslationServer.compare_locales(locale, language))
	var codes: Array = by_locale.keys()
	codes.sort()
	for code: String in codes:
		var score: int = 0 if code.is_empty() else TranslationServer.compare_locales(locale, code)
		if score >= best and not Characters.trim(str(by_locale[code])).is_empty():
			found = str(by_locale[code])
			best = score
			if score == EXACT:
				break
	return found


## A bubble with no cue takes that of its source, and one that names no speaker takes its speaker. When
## the two have different numbers of bubbles, that is whatever all those of the source have in common.
static func with_cues_of(source: Array[LinepoolBubble], translation: Array[LinepoolBubble]) -> Array[LinepoolBubble]:
	var sources: Array[LinepoolBubble] = with_words(source)
	var own: Array[LinepoolBubble] = with_words(translation)
	var shared: LinepoolBubble = null if sources.size() == own.size() else _shared_cue(sources)
	for index: int in own.size():
		var model: LinepoolBubble = shared if shared else sources[index]
		if not own[index].has_cue:
			own[index].emotion = model.emotion
			own[index].seconds = model.seconds
		if own[index].speaker.is_empty():
			own[index].speaker = model.speaker
	if shared or translation.any(_is_pause):
		return translation
	# Pauses have no words to translate, so a translator may well leave them out.
	var bubbles: Array[LinepoolBubble] = []
	for bubble: LinepoolBubble in source:
		bubbles.append(bubble if bubble.parts.is_empty() else own.pop_front())
	return bubbles


static func with_words(bubbles: Array[LinepoolBubble]) -> Array[LinepoolBubble]:
	var found: Array[LinepoolBubble] = []
	for bubble: LinepoolBubble in bubbles:
		if not bubble.parts.is_empty():
			found.append(bubble)
	return found


static func _is_pause(bubble: LinepoolBubble) -> bool:
	return bubble.parts.is_empty() and bubble.seconds >= 0.0


static func _shared_cue(bubbles: Array[LinepoolBubble]) -> LinepoolBubble:
	var shared: LinepoolBubble = LinepoolBubble.new()
	for field: String in ["speaker", "emotion", "seconds"]:
		var values: Array = bubbles.map(func(bubble: LinepoolBubble) -> Variant: return bubble.get(field))
		if not values.is_empty() and values.count(values[0]) == values.size():
			shared.set(field, values[0])
	return shared
