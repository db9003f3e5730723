"""Stands in for the parts of Unreal's Python module that gipp_import.py uses, and knows no other names.

At the end it prints what Unreal would bake, in metres with Y up, for recast_query.js.
"""
import atexit
import contextlib
from types import SimpleNamespace as Names

CollisionTraceFlag = Names(CTF_USE_COMPLEX_AS_SIMPLE="complex")
CollisionEnabled = Names(QUERY_ONLY="query")
CollisionResponseType = Names(ECR_IGNORE="ignore", ECR_BLOCK="block")
CollisionChannel = Names(ECC_VEHICLE="vehicle")
NavLinkDirection = Names(BOTH_WAYS=1, LEFT_TO_RIGHT=0)


class Vector:
    def __init__(self, x, y, z):
        self.x, self.y, self.z = x, y, z

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other):
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    def __str__(self):
        return "%f %f %f" % (self.x / 100, self.z / 100, self.y / 100)


class Object:
    def get_editor_property(self, name):
        return getattr(self, name)

    def set_editor_property(self, name, value):
        getattr(self, name)
        setattr(self, name, value)


class BodySetup(Object):
    collision_trace_flag = "simple"


class NavigationLink(Object):
    left = right = direction = None
    max_fall_down_length = 1000


class NavMeshResolutionParam(Object):
    cell_size, cell_height, agent_max_step_height = 19, 10, 35


class Description:
    def __init__(self):
        self.points, self.triangles = [], []

    def create_polygon_group(self):
        return 0

    def create_vertex(self):
        self.points.append(None)
        return len(self.points) - 1

    def set_vertex_position(self, vertex, point):
        self.points[vertex] = point

    def create_vertex_instance(self, vertex):
        return self.points[vertex]

    def create_triangle(self, group, instances):
        self.triangles.append(instances)


class StaticMesh(Object):
    @staticmethod
    def create_static_mesh_description(outer):
        return Description()

    def build_from_static_mesh_descriptions(self, descriptions, build_simple_collision, fast_build):
        self.triangles = descriptions[0].triangles
        self.body_setup = BodySetup()


class PrimitiveComponent(Object):
    can_ever_affect_navigation = True
    blocks = {"pawn", "vehicle"}

    def set_static_mesh(self, mesh):
        self.mesh = mesh

    def set_collision_profile_name(self, name):
        assert name == "Custom"

    def set_collision_enabled(self, kind):
        assert kind == "query"

    def set_collision_response_to_all_channels(self, response):
        self.blocks = {"pawn", "vehicle"} if response == "block" else set()

    def set_collision_response_to_channel(self, channel, response):
        self.blocks = self.blocks | {channel} if response == "block" else self.blocks - {channel}


class Actor(Object):
    tags, is_editor_only_actor, scale = [], False, Vector(1, 1, 1)

    def __init__(self, place):
        self.place = place
        self.static_mesh_component = PrimitiveComponent()

    def actor_has_tag(self, tag):
        return tag in self.tags

    def get_components_by_class(self, kind):
        return [self.static_mesh_component]

    def set_actor_scale3d(self, scale):
        self.scale = scale

    set_actor_label = set_folder_path = set_actor_hidden_in_game = lambda self, value: None


class StaticMeshActor(Actor):
    pass


class Volume(Actor):
    pass


class NavMeshBoundsVolume(Volume):
    def holds(self, point):
        return all(abs(getattr(point - self.place, axis)) <= 100 * getattr(self.scale, axis) for axis in "xyz")


class NavLinkProxy(Actor):
    point_links = []


class NavigationData(Actor):
    pass


class RecastNavMesh(NavigationData):
    agent_radius, agent_height, agent_max_slope, min_region_area, tile_size_uu = 35, 144, 44, 0, 1000
    nav_mesh_resolution_params = [NavMeshResolutionParam() for _ in range(3)]


# The level starts with a mesh of the designer's own, which has no triangles here and so must not be baked.
_actors = [StaticMeshActor(Vector(0, 0, 0))]
_assets = {}


def _all(kind):
    return [actor for actor in _actors if isinstance(actor, kind)]


def _spawn(kind, place):
    _actors.append(kind(place))
    return _actors[-1]


def _execute(world, command):
    if command == "RebuildNavigation" and _all(NavMeshBoundsVolume) and not _all(RecastNavMesh):
        _spawn(RecastNavMesh, None)


EditorActorSubsystem = Names(spawn_actor_from_class=_spawn, get_all_level_actors=_actors.copy, destroy_actor=_actors.remove)
UnrealEditorSubsystem = Names(get_editor_world=object)
EditorAssetLibrary = Names(does_asset_exist=_assets.__contains__, load_asset=_assets.get, save_loaded_asset=bool)
_tools = Names(create_asset=lambda name, folder, kind, factory: _assets.setdefault(folder + "/" + name, kind()))
AssetToolsHelpers = Names(get_asset_tools=lambda: _tools)
SystemLibrary = Names(execute_console_command=_execute)
ScopedEditorTransaction = contextlib.nullcontext
log = log_warning = print


def get_editor_subsystem(kind):
    return kind


@atexit.register
def _print_bake():
    (navmesh,), (bounds,) = _all(RecastNavMesh), _all(NavMeshBoundsVolume)
    usual = navmesh.nav_mesh_resolution_params[1]
    lengths = usual.cell_size, usual.cell_height, navmesh.agent_radius, navmesh.agent_height, usual.agent_max_step_height
    print("settings", *(length / 100 for length in lengths), navmesh.agent_max_slope)
    for part in (actor.static_mesh_component for actor in _all(StaticMeshActor)):
        if part.can_ever_affect_navigation and part.blocks and part.mesh.body_setup.collision_trace_flag == "complex":
            for triangle in part.mesh.triangles:
                if all(map(bounds.holds, triangle)):
                    print("triangle", *triangle)
    for proxy in _all(NavLinkProxy):
        for link in proxy.point_links:
            print("link", proxy.place + link.left, proxy.place + link.right, link.direction)
