@tool
extends RefCounted
## Writes a scene's geometry for GIPP Studio, and adds the navigation that comes back.
##
## For res://levels/town.tscn, the level and the GIPP Studio project are in res://levels/gipp, which Godot does not
## import, and the result is res://levels/town-navigation.tscn.

## Nodes in this group are left out, with all below them.
const IGNORED := &"gipp_ignore"
# A collider stands in for a mesh that juts out of it by no more than this share of its length.
const _LOOSE := 0.15
const _PARSED := &"_gipp_parsed"


static func level_path(root: Node) -> String:
	var scene := root.scene_file_path
	return scene.get_base_dir().path_join("gipp").path_join(scene.get_file().get_basename() + ".obj")


static func project_path(root: Node) -> String:
	return level_path(root).get_basename() + ".gipp"


static func result_path(root: Node) -> String:
	return root.scene_file_path.get_basename() + "-navigation.tscn"


static func has_project(root: Node) -> bool:
	return FileAccess.file_exists(project_path(root))


## The first bake makes the project. Later ones keep what the designer has set in it.
static func bake_arguments(root: Node) -> PackedStringArray:
	var project := ProjectSettings.globalize_path(project_path(root))
	if has_project(root):
		return PackedStringArray(["bake", project])
	var level := ProjectSettings.globalize_path(level_path(root))
	return PackedStringArray(["bake", level, "--out", ProjectSettings.globalize_path(result_path(root)), "--out", project])


## Writes the level's file. Returns what went wrong, or nothing.
static func send(root: Node) -> String:
	if not root is Node3D or root.scene_file_path.is_empty():
		return "Open a 3D scene, and save it first."
	var lines := PackedStringArray()
	_add_tree(root, root, lines)
	if lines.is_empty():
		return "The scene has no meshes, CSG, GridMaps or static colliders."
	var folder := level_path(root).get_base_dir()
	DirAccess.make_dir_recursive_absolute(folder)
	FileAccess.open(folder.path_join(".gdignore"), FileAccess.WRITE)
	var file := FileAccess.open(level_path(root), FileAccess.WRITE)
	if not file:
		return "%s cannot be written: %s." % [level_path(root), error_string(FileAccess.get_open_error())]
	file.store_string("\n".join(lines) + "\n")
	file.close()
	return ""


## Adds the result to the scene, in place of an earlier one. Returns what went wrong, or nothing.
static func take_back(root: Node) -> String:
	var path := result_path(root)
	if not FileAccess.file_exists(path):
		return "%s is missing. Add it to the project's exports." % path
	var scene: PackedScene = ResourceLoader.load(path, "", ResourceLoader.CACHE_MODE_REPLACE)
	for child in root.get_children():
		if child.scene_file_path == path:
			root.remove_child(child)
			child.queue_free()
	var navigation := scene.instantiate()
	root.add_child(navigation, true)
	navigation.owner = root
	return ""


static func _add_tree(root: Node, node: Node, lines: PackedStringArray) -> void:
	if node.is_in_group(IGNORED) or node is CharacterBody3D or node is RigidBody3D or node is Area3D:
		return
	var geometry := _parse(root, node, NavigationMesh.PARSED_GEOMETRY_STATIC_COLLIDERS)
	if not geometry.has_data() and node is Node3D and node.is_visible_in_tree():
		geometry = _parse(root, node, NavigationMesh.PARSED_GEOMETRY_MESH_INSTANCES)
	if geometry.has_data() and not (node is MeshInstance3D and _is_covered(root, node, geometry)):
		var is_mirrored: bool = (root.global_basis.inverse() * node.global_basis).determinant() < 0
		_add_object(_name_of(node), geometry, is_mirrored, lines)
	for child in node.get_children():
		_add_tree(root, child, lines)


# Godot's importer hangs a mesh's body under it, and a designer usually hangs the mesh under its body.
static func _is_covered(root: Node, mesh: Node, geometry: NavigationMeshSourceGeometryData3D) -> bool:
	var own := _box_of(geometry)
	for body in [mesh.get_parent()] + mesh.get_children():
		if body is StaticBody3D:
			var collider := _parse(root, body, NavigationMesh.PARSED_GEOMETRY_STATIC_COLLIDERS)
			if collider.has_data() and _box_of(collider).grow(_LOOSE * own.get_longest_axis_size()).encloses(own):
				return true
	return false


static func _box_of(geometry: NavigationMeshSourceGeometryData3D) -> AABB:
	var numbers := geometry.get_vertices()
	var box := AABB(Vector3(numbers[0], numbers[1], numbers[2]), Vector3.ZERO)
	for i in range(0, numbers.size(), 3):
		box = box.expand(Vector3(numbers[i], numbers[i + 1], numbers[i + 2]))
	return box


# The importer's bodies are all called StaticBody3D.
static func _name_of(node: Node) -> String:
	return node.get_parent().name if node.name.begins_with("StaticBody3D") else node.name


# One node at a time, so that each keeps its name.
static func _parse(root: Node, node: Node, type: NavigationMesh.ParsedGeometryType) -> NavigationMeshSourceGeometryData3D:
	var settings := NavigationMesh.new()
	settings.geometry_parsed_geometry_type = type
	settings.geometry_source_geometry_mode = NavigationMesh.SOURCE_GEOMETRY_GROUPS_EXPLICIT
	settings.geometry_source_group_name = _PARSED
	var geometry := NavigationMeshSourceGeometryData3D.new()
	node.add_to_group(_PARSED)
	NavigationServer3D.parse_source_geometry_data(settings, geometry, root)
	node.remove_from_group(_PARSED)
	return geometry


static func _add_object(name: String, geometry: NavigationMeshSourceGeometryData3D, is_mirrored: bool, lines: PackedStringArray) -> void:
	var numbers := geometry.get_vertices()
	var corners := geometry.get_indices()
	if is_mirrored:
		corners.reverse()
	lines.append("o " + name.replace("\n", " "))
	for i in range(0, numbers.size(), 3):
		lines.append("v %.5f %.5f %.5f" % [numbers[i], numbers[i + 1], numbers[i + 2]])
	# An OBJ counts negative numbers back from its last vertex.
	@warning_ignore("integer_division")
	var count := numbers.size() / 3
	for i in range(0, corners.size(), 3):
		lines.append("f %d %d %d" % [corners[i] - count, corners[i + 1] - count, corners[i + 2] - count])
