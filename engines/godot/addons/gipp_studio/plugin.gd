@tool
extends EditorPlugin
## The menu items. All that works without the editor is in bridge.gd.

const Bridge := preload("bridge.gd")
const PROGRAM := "gipp_studio/program"
const BAKE := "Bake Navigation with GIPP Studio"
const OPEN := "Open Scene in GIPP Studio"


func _enter_tree() -> void:
	var settings := EditorInterface.get_editor_settings()
	if not settings.has_setting(PROGRAM):
		settings.set_setting(PROGRAM, "gipp")
	settings.add_property_info({"name": PROGRAM, "type": TYPE_STRING, "hint": PROPERTY_HINT_GLOBAL_FILE})
	add_tool_menu_item(BAKE, _bake)
	add_tool_menu_item(OPEN, _open)
	scene_saved.connect(_send_again)


func _exit_tree() -> void:
	remove_tool_menu_item(BAKE)
	remove_tool_menu_item(OPEN)
	scene_saved.disconnect(_send_again)


func _program() -> String:
	return EditorInterface.get_editor_settings().get_setting(PROGRAM)


func _bake() -> void:
	var root := EditorInterface.get_edited_scene_root()
	var problem := Bridge.send(root)
	var output := []
	if problem.is_empty() and OS.execute(_program(), Bridge.bake_arguments(root), output, true) != 0:
		problem = "It did not bake. Is its program set in the editor's settings, under Gipp Studio? " + "".join(output)
	if problem.is_empty():
		print("".join(output))
		EditorInterface.get_resource_filesystem().scan()
		problem = Bridge.take_back(root)
		EditorInterface.mark_scene_as_unsaved()
	if not problem.is_empty():
		push_error("GIPP Studio: " + problem)


func _open() -> void:
	_bake()
	var root := EditorInterface.get_edited_scene_root()
	if root and Bridge.has_project(root):
		OS.create_process(_program(), [ProjectSettings.globalize_path(Bridge.project_path(root))])


# An open GIPP Studio window follows the level's file.
func _send_again(path: String) -> void:
	var root := EditorInterface.get_edited_scene_root()
	if root and root.scene_file_path == path and Bridge.has_project(root):
		Bridge.send(root)
