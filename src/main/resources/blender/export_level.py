"""Runs in Blender. Takes a .blend and a folder after "--", and writes level.glb and report.json into the folder."""
import json
import os
import sys

import bpy

SHAPES = {"MESH", "CURVE", "SURFACE", "META", "FONT"}


def cutters(objects):
    """The operands of boolean modifiers that are drawn as outlines. A solid one is part of the level too."""
    operands = set()
    for modifier in (modifier for owner in objects for modifier in owner.modifiers if modifier.type == "BOOLEAN"):
        if getattr(modifier, "operand_type", "OBJECT") == "COLLECTION":
            operands.update(modifier.collection.all_objects if modifier.collection else [])
        elif modifier.object:
            operands.add(modifier.object)
    return {operand for operand in operands if operand.display_type in {"WIRE", "BOUNDS"}}


def rendered(collection):
    """The objects that no collection above them keeps out of a render."""
    if collection.hide_render:
        return set()
    return set(collection.objects).union(*map(rendered, collection.children))


def hide_what_is_no_part_of_the_level(scene):
    shown = rendered(scene.collection) - cutters(scene.objects)
    hidden = [item for item in scene.objects if item not in shown or item.hide_render or not item.visible_get()]
    for item in hidden:
        # This leaves the object working as an operand.
        if item.visible_get():
            item.hide_set(True)
    return {item.name for item in hidden if item.type in SHAPES or item.instance_collection}


def make_instances_real():
    """The exporter bakes the hidden parts of a collection's instance, and drops those of geometry nodes.

    Returns the names of the objects that were instanced.
    """
    owners, names, meshes, copies = set(), set(), {}, []
    for item in bpy.context.evaluated_depsgraph_get().object_instances:
        if not item.is_instance or not item.parent.original.visible_get():
            continue
        if item.object.original != item.parent.original:
            owners.add(item.parent.original)
            names.add(item.object.original.name)
        elif item.object.type == "MESH":
            # Geometry that is no object of its own, which the operator below leaves empty.
            key = item.object.data.as_pointer()
            if key not in meshes:
                meshes[key] = item.object.data.copy()
            copies.append((item.parent.name, meshes[key], item.matrix_world.copy()))
    for name, mesh, matrix in copies:
        copy = bpy.data.objects.new(name, mesh)
        copy.matrix_world = matrix
        bpy.context.scene.collection.objects.link(copy)
    bpy.context.view_layer.update()
    if owners:
        for item in bpy.context.view_layer.objects:
            item.hide_select = False
            item.select_set(item in owners)
        bpy.ops.object.duplicates_make_real(use_base_parent=True)
    return names


def export(path):
    try:
        import numpy
    except ImportError:
        raise RuntimeError("its glTF exporter needs NumPy, which Debian and Ubuntu have as python3-numpy") from None
    # Blender 3.4's exporter uses a name that NumPy 1.24 dropped.
    if "bool" not in vars(numpy):
        numpy.bool = bool
    wanted = {
        "export_format": "GLB",
        "export_apply": True,
        "export_yup": True,
        "use_visible": True,
        "use_active_scene": True,
        "export_current_frame": True,
        "export_animations": False,
        "export_normals": False,
        "export_texcoords": False,
        "export_image_format": "NONE",
    }
    # Each version knows other options.
    known = bpy.ops.export_scene.gltf.get_rna_type().properties
    options = {
        name: value
        for name, value in wanted.items()
        if name in known and (known[name].type != "ENUM" or not known[name].enum_items or value in known[name].enum_items)
    }
    bpy.ops.export_scene.gltf(filepath=path, **options)


def convert(source, folder):
    bpy.ops.wm.open_mainfile(filepath=source, load_ui=False, use_scripts=False)
    scene = bpy.context.scene
    if bpy.context.object and bpy.context.object.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")
    hidden = hide_what_is_no_part_of_the_level(scene)
    originals = make_instances_real()
    hidden = sorted((hidden | hide_what_is_no_part_of_the_level(scene)) - originals)
    export(os.path.join(folder, "level.glb"))
    units = scene.unit_settings
    return {
        "metresPerUnit": 1 if units.system == "NONE" else units.scale_length,
        "hidden": hidden,
        "missing": [item.filepath for item in bpy.data.libraries if not os.path.exists(bpy.path.abspath(item.filepath))],
    }


def main():
    source, folder = sys.argv[sys.argv.index("--") + 1 :]
    try:
        report = convert(source, folder)
    except Exception as error:
        lines = [line for line in str(error).splitlines() if line.strip() and not line.startswith("Location:")]
        report = {"error": lines[-1] if lines else type(error).__name__}
    with open(os.path.join(folder, "report.json"), "w", encoding="utf-8") as file:
        json.dump(report, file)


main()
