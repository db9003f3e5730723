extends Node
# Sends level.tscn through the add-on's bridge, and prints the file and the command. If the result is there, it takes
# that back instead, and walks an agent from the marker Start to the marker Goal.

const Bridge := preload("res://addons/gipp_studio/bridge.gd")


func _ready() -> void:
	var level: Node3D = load("res://level.tscn").instantiate()
	add_child(level)
	await settle()
	if FileAccess.file_exists(Bridge.result_path(level)):
		await walk(level)
	else:
		print("problem " + Bridge.send(level))
		for line in FileAccess.get_file_as_string(Bridge.level_path(level)).split("\n", false):
			print("obj " + line)
	for argument in Bridge.bake_arguments(level):
		print("argument " + argument)
	get_tree().quit()


func settle() -> void:
	for frame in 10:
		await get_tree().physics_frame


func walk(level: Node3D) -> void:
	print("problem " + Bridge.take_back(level) + Bridge.take_back(level))
	print("regions %d" % level.find_children("*", "NavigationRegion3D", true, false).size())
	var body: Node3D = level.get_node("Start")
	var agent := NavigationAgent3D.new()
	agent.path_desired_distance = 0.2
	agent.target_desired_distance = 0.2
	body.add_child(agent)
	await settle()
	agent.target_position = level.get_node("Goal").global_position
	for frame in 600:
		if agent.is_navigation_finished():
			break
		body.global_position = body.global_position.move_toward(agent.get_next_path_position(), 0.3)
		print("at %f %f %f" % [body.position.x, body.position.y, body.position.z])
		await get_tree().physics_frame
	print("arrived %s" % agent.is_target_reached())
