# Loads navmesh.tres from the current folder into Godot 3, and answers the pairs in pairs.txt.
# Prints for each the length from above (or -1) and the start's height.
extends SceneTree


func _init():
	var navigation = Navigation.new()
	navigation.navmesh_add(load("res://navmesh.tres"), Transform())
	var pairs = File.new()
	pairs.open("res://pairs.txt", File.READ)
	for line in pairs.get_as_text().split("\n", false):
		var n = line.split_floats(" ")
		var start = Vector3(n[0], n[1], n[2])
		var path = navigation.get_simple_path(start, Vector3(n[3], n[4], n[5]))
		var length = 0.0 if path.size() > 0 else -1.0
		for i in range(1, path.size()):
			length += Vector2(path[i].x - path[i - 1].x, path[i].z - path[i - 1].z).length()
		print("answer %f %f" % [length, navigation.get_closest_point(start).y])
	navigation.free()
	quit()
