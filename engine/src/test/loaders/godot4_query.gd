extends Node
# Loads navigation.tscn or navigation.tres on a new project's settings, and answers the pairs in pairs.txt.
# Prints for each pair the length from above (or -1) and the start's height.


func _ready() -> void:
	if FileAccess.file_exists("res://navigation.tscn"):
		add_child(load("res://navigation.tscn").instantiate())
	else:
		var region := NavigationRegion3D.new()
		region.navigation_mesh = load("res://navigation.tres")
		add_child(region)
	for frame in 10:
		await get_tree().physics_frame
	var map := get_viewport().find_world_3d().navigation_map
	for line in FileAccess.get_file_as_string("res://pairs.txt").split("\n", false):
		var numbers := line.split_floats(" ")
		var goal := Vector3(numbers[3], numbers[4], numbers[5])
		var path := NavigationServer3D.map_get_path(map, Vector3(numbers[0], numbers[1], numbers[2]), goal, true)
		var length := 0.0
		for i in range(1, path.size()):
			length += Vector2(path[i].x - path[i - 1].x, path[i].z - path[i - 1].z).length()
		var miss := path[-1] - goal
		var arrives := Vector2(miss.x, miss.z).length() < 0.4 and absf(miss.y) < 0.9
		print("answer %f %f" % [length if arrives else -1.0, path[0].y])
	get_tree().quit()
