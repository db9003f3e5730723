class_name GippNavPack
extends RefCounted
## Reads a GIPP Studio .navpack in place. docs/navpack-format.md describes the file.
##
## [codeblock]
## var pack := GippNavPack.new()
## if pack.open(FileAccess.get_file_as_bytes("res://level.navpack")) == OK:
##     var tile := pack.find(position, pack.field("Red"))
##     if tile and tile.move == GippNavPack.Move.WALK:
##         position += step * tile.direction  # a step is shorter than pack.cell
## [/codeblock]

enum Move { NO_WAY, AT_GOAL, WALK, LINK }
enum LinkKind { LINK, JUMP, DROP, CLIMB, VAULT, LADDER, LIFT, TELEPORTER }

const _HEADER := 80
const _HEIGHT_UNIT := 0.02
const _FIRST_DIRECTION := 2
const _FIRST_LINK := 130
const _STEPS: Array[Vector2i] = [Vector2i(1, 0), Vector2i(0, 1), Vector2i(-1, 0), Vector2i(0, -1)]

var cell := 1.0
var size := Vector2i.ZERO
## The name of each field. Field 0 leads to the nearest of all goals.
var fields := PackedStringArray()
var link_count := 0

var _bytes := PackedByteArray()
# A Vector3 would round it to 32 bits.
var _origin := PackedFloat64Array([0, 0, 0])
var _area_names := PackedStringArray()
var _grounds := 0
var _links := 0
var _chunks := 0
var _reach := 0


class Link:
	var start: Vector3
	var end: Vector3
	## The world Y that the feet must rise to on the way.
	var top: float
	var cost: float
	var kind: int
	var one_way: bool


class Tile:
	var column: Vector2i
	var height: float
	## The factor on distances.
	var cost: float
	## The number of its named area, or 0.
	var area: int
	var area_name: String
	var crouch: bool
	var move := Move.NO_WAY
	## To the field's nearest goal.
	var distance := INF
	var direction: Vector3
	## The link to take, or -1.
	var link := -1
	var landing: Vector3
	var _field: int
	var _level: int
	var _sides: int


## Where a reader stands in a chunk, and which of the places in the last mask it is after.
class _Cursor:
	var bytes: PackedByteArray
	var at: int
	var count := 0
	var index := 0

	func _init(source: PackedByteArray, start: int) -> void:
		bytes = source
		at = start

	# Beyond the end all bytes are 0, so that no file can lead a reader astray.
	func next() -> int:
		at += 1
		return bytes[at - 1] if at <= bytes.size() else 0

	func number() -> int:
		var sum := 0
		for shift in range(0, 35, 7):
			var part := next()
			sum |= (part & 0x7F) << shift
			if part < 0x80:
				break
		return sum & 0x1FFFFFFF

	# Passes a mask, and returns whether it has the place.
	func mask(x: int, z: int) -> bool:
		var rows := next()
		if rows == 0:
			count = 64
			index = 8 * z + x
			return true
		var has := false
		count = 0
		for row in 8:
			var places := next() if (rows >> row) & 1 else 0
			if row == z:
				has = (places >> x) & 1 == 1
				index = count + bit_count(places & ((1 << x) - 1))
			count += bit_count(places)
		return has

	# Passes a list of values, and returns that of the place. The checksum follows the last list.
	func value() -> int:
		var head := number()
		var width := head & 31
		var first := at + ((index * width) >> 3)
		var word := bytes.decode_u32(first) if first + 4 <= bytes.size() else 0
		at += (count * width + 7) >> 3
		return (head >> 5) + ((word >> ((index * width) & 7)) & ((1 << width) - 1) & 0xFFFFFF)

	func skip(lists: int) -> void:
		for list in lists:
			value()

	func copy() -> _Cursor:
		var other := _Cursor.new(bytes, at)
		other.count = count
		other.index = index
		return other

	func bit_count(byte: int) -> int:
		var pairs := byte - ((byte >> 1) & 0x55)
		var nibbles := (pairs & 0x33) + ((pairs >> 2) & 0x33)
		return (nibbles + (nibbles >> 4)) & 15


## Keeps the bytes. A foreign file gives ERR_FILE_UNRECOGNIZED, a newer one ERR_UNAVAILABLE, and a damaged one
## ERR_FILE_CORRUPT.
func open(bytes: PackedByteArray) -> Error:
	size = Vector2i.ZERO
	if bytes.size() < 12 or bytes.slice(0, 8) != "GIPPACK\u001a".to_ascii_buffer():
		return ERR_FILE_UNRECOGNIZED
	if bytes.decode_u32(8) > 1:
		return ERR_UNAVAILABLE
	if bytes.size() < _HEADER + 4 or not _is_whole(bytes):
		return ERR_FILE_CORRUPT
	var width := bytes.decode_u32(12)
	var depth := bytes.decode_u32(16)
	var grounds := _HEADER + 8 * bytes.decode_u32(20)
	var links := grounds + 12 * bytes.decode_u32(68)
	var chunks := links + 36 * bytes.decode_u32(72)
	var end := chunks + 4 * ((width + 63) >> 6) * ((depth + 63) >> 6)
	var is_vast := (width | depth | bytes.decode_u32(76)) >> 24 != 0
	if end + 4 > bytes.size() or is_vast or links == grounds or not bytes.decode_double(48) > 0:
		return ERR_FILE_CORRUPT

	_bytes = bytes
	_origin = bytes.slice(24, 48).to_float64_array()
	_grounds = grounds
	_links = links
	_chunks = chunks
	_reach = bytes.decode_u32(76)
	_area_names = range(grounds + 8, links, 12).map(_name)
	fields = range(_HEADER + 4, grounds, 8).map(_name)
	cell = bytes.decode_double(48)
	size = Vector2i(width, depth)
	link_count = bytes.decode_u32(72)
	return OK


## The field of a group of goals, or -1.
func field(name: String) -> int:
	return fields.find(name)


## Null if there is no link of that number.
func link(number: int) -> Link:
	if number < 0 or number >= link_count:
		return null
	var at := _links + 36 * number
	var found := Link.new()
	found.start = _point(at)
	found.end = _point(at + 12)
	found.top = _origin[1] + _bytes.decode_float(at + 24)
	found.cost = _bytes.decode_float(at + 28)
	found.kind = _bytes[at + 32]
	found.one_way = _bytes[at + 33] != 0
	return found


## The tile under an agent's feet, within half its height, or null.
func find(feet: Vector3, field_number := 0) -> Tile:
	var x := (feet.x - _origin[0]) / cell + 1e-7
	var z := (feet.z - _origin[2]) / cell + 1e-7
	if not (x >= 0 and z >= 0 and x < size.x and z < size.y):
		return null
	var level := (feet.y - _origin[1]) / _HEIGHT_UNIT
	return _nearest(Vector2i(int(x), int(z)), level, _reach + 1, _reach + 1, field_number)


## The tile one step towards +X, +Z, -X or -Z (0 to 3); null if a wall or a drop is there.
func step(tile: Tile, side: int) -> Tile:
	var way := (tile._sides >> (2 * side)) & 3
	var below: float = [_reach, -1, 0, INF][way]
	var above: float = [_reach, -1, INF, 0][way]
	return _nearest(tile.column + _STEPS[side], tile._level, below, above, tile._field)


# The column's tile that is nearest to a level, from so far below it to so far above. Of two as near, the higher.
func _nearest(column: Vector2i, level: float, below: float, above: float, field_number: int) -> Tile:
	if not Rect2i(Vector2i.ZERO, size).has_point(column):
		return null
	var chunk := (column.y >> 6) * ((size.x + 63) >> 6) + (column.x >> 6)
	var cursor := _Cursor.new(_bytes, _bytes.decode_u32(_chunks + 4 * chunk))
	if cursor.at == 0 or not cursor.mask((column.x >> 3) & 7, (column.y >> 3) & 7):
		return null
	var block := cursor.value()
	cursor.at += block

	var best: _Cursor
	var found := -1
	var least := INF
	var sheets := cursor.number()
	while sheets > 0 and cursor.at < _bytes.size():
		var has := cursor.mask(column.x & 7, column.y & 7)
		var own := cursor.value()
		var gap := absf(own - level)
		if has and own >= level - below and own <= level + above and (gap < least or (gap == least and own > found)):
			found = own
			least = gap
			best = cursor.copy()
		sheets -= 1
		if sheets > 0:
			cursor.skip(2 + 2 * fields.size())
	if not best:
		return null
	var tile := Tile.new()
	tile.column = column
	tile._field = field_number
	tile._level = found
	_read(best, tile)
	return tile


# Reads a sheet's lists from after its heights.
func _read(cursor: _Cursor, tile: Tile) -> void:
	tile.height = _origin[1] + tile._level * _HEIGHT_UNIT
	tile._sides = cursor.value()
	var ground := mini(cursor.value(), _area_names.size() - 1)
	tile.cost = _bytes.decode_float(_grounds + 12 * ground)
	tile.area = _bytes[_grounds + 12 * ground + 4]
	tile.crouch = _bytes[_grounds + 12 * ground + 5] != 0
	tile.area_name = _area_names[ground]
	if tile._field < 0 or tile._field >= fields.size():
		return
	cursor.skip(2 * tile._field)
	_set_move(cursor.value(), tile)
	if tile.move != Move.NO_WAY:
		tile.distance = cursor.value() * _bytes.decode_float(_HEADER + 8 * tile._field)


func _set_move(move: int, tile: Tile) -> void:
	if move == Move.AT_GOAL:
		tile.move = Move.AT_GOAL
	elif move >= _FIRST_DIRECTION and move < _FIRST_LINK:
		# By quarters, so that a direction along an axis is exact.
		var axis := Vector2(_STEPS[((move - _FIRST_DIRECTION) >> 4) & 3])
		var turned := axis.rotated(((move - _FIRST_DIRECTION) & 15) * PI / 32)
		tile.move = Move.WALK
		tile.direction = Vector3(turned.x, 0, turned.y)
	elif move >= _FIRST_LINK and (move - _FIRST_LINK) >> 1 < link_count:
		tile.move = Move.LINK
		tile.link = (move - _FIRST_LINK) >> 1
		tile.landing = _point(_links + 36 * tile.link + (0 if move & 1 else 12))


func _point(at: int) -> Vector3:
	var offset := _bytes.slice(at, at + 12).to_float32_array()
	return Vector3(_origin[0] + offset[0], _origin[1] + offset[1], _origin[2] + offset[2])


func _name(entry: int) -> String:
	var start := mini(_bytes.decode_u32(entry), _bytes.size() - 1)
	return _bytes.slice(start, maxi(start, _bytes.find(0, start))).get_string_from_utf8()


# A gzip stream ends in the CRC-32 of its content, and Godot makes one far sooner than a script could sum the bytes.
func _is_whole(bytes: PackedByteArray) -> bool:
	var zipped := bytes.slice(0, -4).compress(FileAccess.COMPRESSION_GZIP)
	return zipped.decode_u32(zipped.size() - 8) == bytes.decode_u32(bytes.size() - 4)
