"""Makes a GIPP Studio .gippnav the navigation of the level that is open in Unreal 5.3 or later.

In the editor's console:  py "PATH/gipp_import.py" "PATH/level-nav.gippnav"

Run it again after each export. It replaces what it placed before, and turns off Can Ever Affect Navigation on all
other geometry, so that Unreal bakes GIPP Studio's ground alone.
"""
import json
import os
import re
import sys

import unreal

CENTIMETRES = 100
FOLDER = "/Game/GippStudio"
TAG = "GippStudio"
# The side of the cube that a new volume's brush is.
BRUSH = 200
VOXELS_ACROSS_A_TILE = 256


def points_of(numbers):
    """From metres with Y up. Swapping two axes also turns each triangle to face up in Unreal."""
    return [
        unreal.Vector(CENTIMETRES * numbers[i], CENTIMETRES * numbers[i + 2], CENTIMETRES * numbers[i + 1])
        for i in range(0, len(numbers), 3)
    ]


def spawn(actors, actor_class, label, place):
    actor = actors.spawn_actor_from_class(actor_class, place)
    actor.set_actor_label(label)
    actor.set_folder_path(TAG)
    actor.set_editor_property("tags", [TAG])
    return actor


def clear(actors):
    """Returns how many components no longer affect navigation."""
    turned_off = 0
    for actor in actors.get_all_level_actors():
        if actor.actor_has_tag(TAG):
            actors.destroy_actor(actor)
        elif not isinstance(actor, (unreal.Volume, unreal.NavLinkProxy, unreal.NavigationData)):
            for component in actor.get_components_by_class(unreal.PrimitiveComponent):
                if component.get_editor_property("can_ever_affect_navigation"):
                    component.set_editor_property("can_ever_affect_navigation", False)
                    turned_off += 1
    return turned_off


def build_mesh(name, points, grounds):
    path = FOLDER + "/" + name
    if unreal.EditorAssetLibrary.does_asset_exist(path):
        mesh = unreal.EditorAssetLibrary.load_asset(path)
    else:
        mesh = unreal.AssetToolsHelpers.get_asset_tools().create_asset(name, FOLDER, unreal.StaticMesh, None)
    description = unreal.StaticMesh.create_static_mesh_description(mesh)
    group = description.create_polygon_group()
    vertices = [description.create_vertex() for _ in points]
    for vertex, point in zip(vertices, points):
        description.set_vertex_position(vertex, point)
    for corners in (ground["triangles"] for ground in grounds):
        for i in range(0, len(corners), 3):
            description.create_triangle(group, [description.create_vertex_instance(vertices[k]) for k in corners[i : i + 3]])
    mesh.build_from_static_mesh_descriptions([description], build_simple_collision=False, fast_build=False)
    body = mesh.get_editor_property("body_setup")
    body.set_editor_property("collision_trace_flag", unreal.CollisionTraceFlag.CTF_USE_COMPLEX_AS_SIMPLE)
    unreal.EditorAssetLibrary.save_loaded_asset(mesh)
    return mesh


def place_ground(actors, mesh):
    actor = spawn(actors, unreal.StaticMeshActor, "GIPP ground", unreal.Vector(0, 0, 0))
    actor.set_actor_hidden_in_game(True)
    actor.set_editor_property("is_editor_only_actor", True)
    component = actor.static_mesh_component
    component.set_static_mesh(mesh)
    # Only what blocks pawns or vehicles is baked, and characters must not stand on this.
    component.set_collision_profile_name("Custom")
    component.set_collision_enabled(unreal.CollisionEnabled.QUERY_ONLY)
    component.set_collision_response_to_all_channels(unreal.CollisionResponseType.ECR_IGNORE)
    component.set_collision_response_to_channel(unreal.CollisionChannel.ECC_VEHICLE, unreal.CollisionResponseType.ECR_BLOCK)


def place_bounds(actors, points, margin):
    low, high = ([pick(getattr(point, axis) for point in points) for axis in "xyz"] for pick in (min, max))
    centre = unreal.Vector(*((a + b) / 2 for a, b in zip(low, high)))
    volume = spawn(actors, unreal.NavMeshBoundsVolume, "GIPP bounds", centre)
    volume.set_actor_scale3d(unreal.Vector(*((b - a + 2 * margin) / BRUSH for a, b in zip(low, high))))
    return volume


def place_link(actors, link, number):
    arc = points_of(link["arc"])
    ends = unreal.NavigationLink()
    ends.set_editor_property("left", unreal.Vector(0, 0, 0))
    ends.set_editor_property("right", arc[-1] - arc[0])
    ends.set_editor_property(
        "direction", unreal.NavLinkDirection.LEFT_TO_RIGHT if link["oneWay"] else unreal.NavLinkDirection.BOTH_WAYS
    )
    # Otherwise an end falls to the lowest floor under it.
    ends.set_editor_property("max_fall_down_length", 0)
    proxy = spawn(actors, unreal.NavLinkProxy, "GIPP %s %d" % (link["kind"], number), arc[0])
    proxy.set_editor_property("point_links", [ends])


def set_generation(navmesh, bake):
    voxel = CENTIMETRES * bake["voxel"]
    resolutions = list(navmesh.get_editor_property("nav_mesh_resolution_params"))
    for resolution in resolutions:
        resolution.set_editor_property("cell_size", voxel)
        resolution.set_editor_property("cell_height", voxel)
        resolution.set_editor_property("agent_max_step_height", CENTIMETRES * bake["climb"])
    navmesh.set_editor_property("tile_size_uu", VOXELS_ACROSS_A_TILE * voxel)
    navmesh.set_editor_property("nav_mesh_resolution_params", resolutions)
    # The agent's radius is off the edges already, and any radius above 0 would cost a whole voxel more.
    navmesh.set_editor_property("agent_radius", 0)
    navmesh.set_editor_property("agent_height", CENTIMETRES * bake["height"])
    navmesh.set_editor_property("agent_max_slope", bake["slope"])
    navmesh.set_editor_property("min_region_area", 0)


def import_navigation(path):
    with open(path, encoding="utf-8") as file:
        export = json.load(file)
    if export.get("format") != "gipp-navmesh" or export["version"] > 1:
        raise ValueError(path + " is no .gippnav, or is newer than this script.")
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
    world = unreal.get_editor_subsystem(unreal.UnrealEditorSubsystem).get_editor_world()
    points = points_of(export["vertices"])
    name = "SM_" + re.sub(r"\W", "_", os.path.splitext(os.path.basename(path))[0])

    with unreal.ScopedEditorTransaction("Import GIPP Studio navigation"):
        turned_off = clear(actors)
        place_ground(actors, build_mesh(name, points, export["grounds"]))
        place_bounds(actors, points, 2 * CENTIMETRES * export["bake"]["height"])
        for number, link in enumerate(export["links"], 1):
            place_link(actors, link, number)
        # A level gets its navmesh actor with its first build.
        unreal.SystemLibrary.execute_console_command(world, "RebuildNavigation")
        navmeshes = [actor for actor in actors.get_all_level_actors() if isinstance(actor, unreal.RecastNavMesh)]
        for navmesh in navmeshes:
            set_generation(navmesh, export["bake"])
    unreal.SystemLibrary.execute_console_command(world, "RebuildNavigation")

    unreal.log("GIPP Studio placed %d links. %d other components no longer affect navigation." % (len(export["links"]), turned_off))
    if not navmeshes:
        unreal.log_warning("The level has no RecastNavMesh actor yet. Choose Build > Build Paths, and run this script again.")
    if any(part["cost"] != 1 for part in export["grounds"] + export["links"]):
        unreal.log_warning("Costs are not imported, since Unreal keeps them in NavArea classes.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise ValueError('Name the export: py "gipp_import.py" "level-nav.gippnav"')
    import_navigation(sys.argv[1])
