extends RefCounted
## Tells which is meant when one text stands in several places. A game gives only the text, so it goes by
## who speaks, what was said before, and what the player is doing.

const Address := preload("../playback/address.gd")
const LinepoolClicks := preload("../popochiu/clicks.gd")
const LinepoolGame := preload("../popochiu/game.gd")
const LinepoolGameClick := preload("../popochiu/click.gd")
const LinepoolSpot := preload("spot.gd")

## What speaks for a spot. Each outweighs all those after it.
const RIGHT_ROLE: int = 128
const RIGHT_SPEAKER: int = 64
const COMES_NEXT: int = 32
const IN_DIALOG: int = 16
const OF_OBJECT: int = 8
const COMES_LATER: int = 4
const OF_VERB: int = 2
const IN_ROOM: int = 1

var _game: LinepoolGame
var _clicks: LinepoolClicks
var _last: LinepoolSpot
## What the player was doing when [member _last] was said.
var _last_doing: Array = []


func _init(game: LinepoolGame, clicks: LinepoolClicks) -> void:
	_game = game
	_clicks = clicks


## For a line that is being said. [param speakers] are the names that its speaker goes by.
func choose_said(spots: Array[LinepoolSpot], speakers: PackedStringArray) -> LinepoolSpot:
	var doing: Array = [_game.current_room(), _game.current_dialog(), _clicks.ended, _game.clicked()]
	# A handler that does not await its lines is still saying them when its click has ended.
	var goes_on: bool = _game.clicked() == null and doing.slice(0, 2) == _last_doing.slice(0, 2)
	if doing != _last_doing and not goes_on:
		_last = null
	var click: LinepoolGameClick = _clicks.current() if spots.size() > 1 else null
	var chosen: LinepoolSpot = _best(spots, _score_said.bind(speakers, click))
	if chosen:
		_last = chosen
		_last_doing = doing
	return chosen


## For a text that is shown and not said. [param path] is its object's, if that is known.
func choose_shown(spots: Array[LinepoolSpot], roles: PackedStringArray, path: String) -> LinepoolSpot:
	var clicked: LinepoolGameClick = _clicks.current() if spots.size() > 1 and path.is_empty() else null
	var owner: String = clicked.path if clicked else path
	return _best(
		spots, func(spot: LinepoolSpot) -> int: return RIGHT_ROLE * int(roles.has(spot.line.role)) + _nearness(spot, owner)
	)


func is_elsewhere(spot: LinepoolSpot) -> bool:
	var owner: String = spot.owner()
	if owner.begins_with("dialogs/"):
		return Address.name_of(owner) != _game.current_dialog()
	return owner.begins_with("rooms/") and Address.room_of(owner) != _game.current_room()


static func _best(spots: Array[LinepoolSpot], score: Callable) -> LinepoolSpot:
	if spots.size() < 2:
		return null if spots.is_empty() else spots[0]
	var scores: Array = spots.map(score)
	return spots[scores.find(scores.max())]


func _score_said(spot: LinepoolSpot, speakers: PackedStringArray, click: LinepoolGameClick) -> int:
	var score: int = _nearness(spot, click.path if click else "")
	score += RIGHT_ROLE * int(spot.line.role in ["", "words"] or _is_chosen_option(spot))
	score += RIGHT_SPEAKER * int(speakers.has(spot.speaker) or spot.line.role == "words")
	if _last and _last.pool == spot.pool and spot.order > _last.order:
		score += COMES_NEXT if spot.order == _last.order + 1 else COMES_LATER
	if click and _is_for(spot.pool.address, Address.verb_of(click.address)):
		score += OF_VERB
	return score


## Popochiu can have the player say the option that was chosen.
func _is_chosen_option(spot: LinepoolSpot) -> bool:
	return spot.line.role == "option" and not is_elsewhere(spot)


func _nearness(spot: LinepoolSpot, path: String) -> int:
	if is_elsewhere(spot):
		return -COMES_NEXT
	var owner: String = spot.owner()
	var score: int = IN_DIALOG * int(owner.begins_with("dialogs/")) + OF_OBJECT * int(owner == path)
	return score + IN_ROOM * int(owner == "rooms/" + _game.current_room())


## Whether the address is that of the verb's pool, or of its handler's lines.
static func _is_for(address: String, verb: String) -> bool:
	var part: String = Address.verb_of(address).trim_prefix("script/").trim_prefix("_").trim_prefix("on_")
	return part == verb or (part in ["item", "item_used"] and verb.begins_with("item/"))
