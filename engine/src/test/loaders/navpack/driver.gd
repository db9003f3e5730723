extends Node
# Answers the commands that driver.c lists.

const NavPack := preload("res://addons/gipp_studio/nav_pack.gd")
const STATUSES := {OK: "ok", ERR_FILE_UNRECOGNIZED: "foreign", ERR_UNAVAILABLE: "newer", ERR_FILE_CORRUPT: "damaged"}

var pack := NavPack.new()


func _ready() -> void:
	for line in FileAccess.get_file_as_string("res://commands.txt").split("\n", false):
		print("= " + " ".join(answer(line.split(" ")).map(func(word): return str(word))))
	get_tree().quit()


func answer(words: PackedStringArray) -> Array:
	if words[0] == "load":
		return [STATUSES[pack.open(FileAccess.get_file_as_bytes("res://" + words[1]))]]
	var at := Vector3(float(words[2]), float(words[3]), float(words[4]))
	var field := 0 if words[1] == "-" else pack.field(words[1])
	if words[0] != "link":
		return find(field, at) if words[0] == "find" else walk(field, at)
	var link := pack.link(int(at.x))
	if not link:
		return ["none"]
	return [link.start.x, link.start.y, link.start.z, link.end.x, link.end.y, link.end.z, link.top, link.cost, link.kind, int(link.one_way)]


func find(field: int, at: Vector3) -> Array:
	var tile := pack.find(at, field)
	if not tile:
		return ["none"]
	var words := [tile.height, tile.cost, tile.area, int(tile.crouch), tile.move]
	words += [-1.0 if tile.move == NavPack.Move.NO_WAY else tile.distance, tile.direction.x, tile.direction.z, tile.link]
	for side in 4:
		var next := pack.step(tile, side)
		words.append(next.height if next else -999.0)
	return words + [tile.area_name.get_slice("\n", 0)]


func walk(field: int, at: Vector3) -> Array:
	var links := 0
	for step in 400:
		var tile := pack.find(at, field)
		if not tile or tile.move == NavPack.Move.NO_WAY:
			break
		at.y = tile.height
		if tile.move == NavPack.Move.AT_GOAL:
			return ["arrived", at.x, at.y, at.z, links]
		links += int(tile.move == NavPack.Move.LINK)
		at = tile.landing if tile.move == NavPack.Move.LINK else at + 0.7 * pack.cell * tile.direction
	return ["stuck"]
