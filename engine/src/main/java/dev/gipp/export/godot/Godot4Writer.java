package dev.gipp.export.godot;

import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.export.MeshExports;
import dev.gipp.mesh.GroundKind;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.coarse.CoarseMesh;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.AreaCost;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Writes a navmesh for Godot 4 on a new project's settings: as one NavigationMesh, or as a scene with costs and links. */
public final class Godot4Writer {
    /** A search gives up after this many polygons. It may visit some twice, so a mesh should stay well under it. */
    private static final int SEARCH_LIMIT = 4096;

    private static final int MOST_CONNECTED = SEARCH_LIMIT * 7 / 8;

    /** With no way to the goal, Godot searches twice within that limit, and logs an error if it runs out. */
    private static final int BEST_CONNECTED = MOST_CONNECTED / 2;

    /** In metres, and the factors that the project's setting can put on that. */
    private static final double MERGE_CELL = 0.25;

    private static final double[] MERGE_SCALES = {1, 0.1, 0.01, 0.001};

    private final NavMap map;
    private final List<CoarseMesh.Polygon> polygons;
    private final List<Vec3> vertices;
    private final List<String> lines = new ArrayList<>();

    private Godot4Writer(NavMesh mesh, Path file, Consumer<Message> warnings) {
        MeshExports.requireUsable(mesh, file);
        CoarseMesh coarse = CoarseMesh.of(mesh, BEST_CONNECTED);
        this.map = mesh.map();
        this.polygons = coarse.polygons();
        this.vertices = separated(
                coarse,
                map,
                scale -> warnings.accept(Message.of(file.getFileName()
                        + " has finer details than Godot keeps apart. In its project settings, lower navigation/3d/merge_rasterizer_cell_scale to "
                        + Numbers.plain(scale) + ".")));
        if (coarse.largestNetwork() > MOST_CONNECTED) {
            warnings.accept(Message.of(file.getFileName() + " has " + Numbers.grouped(coarse.largestNetwork())
                    + " connected polygons, and Godot stops a search after " + Numbers.grouped(SEARCH_LIMIT)
                    + ". Raise path_search_max_polygons on your NavigationAgent3D nodes and path queries to "
                    + 2 * coarse.largestNetwork() + "."));
        }
    }

    private static List<Vec3> separated(CoarseMesh mesh, NavMap map, DoubleConsumer onSmallerScale) {
        for (double scale : MERGE_SCALES) {
            Optional<List<Vec3>> separated = MergeCells.separated(mesh, scale * MERGE_CELL, map);
            if (separated.isPresent()) {
                if (scale < 1) {
                    onSmallerScale.accept(scale);
                }
                return separated.get();
            }
        }
        onSmallerScale.accept(MERGE_SCALES[MERGE_SCALES.length - 1]);
        return mesh.vertices();
    }

    /** A .tres, which has no place for costs or links. */
    public static void writeResource(NavMesh mesh, Path file, Consumer<Message> warnings) {
        Godot4Writer writer = new Godot4Writer(mesh, file, warnings);
        writer.add("[gd_resource type=\"NavigationMesh\" format=3]", "", "[resource]");
        writer.addMesh(writer.polygons);
        GodotText.write(writer.lines, file);
    }

    /** A .tscn, with a region for each kind of ground and a node for each link. */
    public static void writeScene(NavMesh mesh, Path file, Consumer<Message> warnings) {
        Godot4Writer writer = new Godot4Writer(mesh, file, warnings);
        writer.addScene();
        if (mesh.cheapest() < 1) {
            warnings.accept(
                    Message.of(
                            file.getFileName()
                                    + " has costs under 1. Godot's search heads for the goal, so it can miss a teleporter or a road that lies off its way."));
        }
        GodotText.write(writer.lines, file);
    }

    private void add(String... more) {
        Collections.addAll(lines, more);
    }

    private void addMesh(List<CoarseMesh.Polygon> own) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        own.forEach(polygon -> polygon.ring().forEach(vertex -> numbers.putIfAbsent(vertex, numbers.size())));
        add(
                "vertices = "
                        + GodotText.points(
                                "PackedVector3Array",
                                numbers.keySet().stream().map(vertices::get).toList()),
                "polygons = "
                        + GodotText.rings(
                                "PackedInt32Array",
                                own.stream()
                                        .map(polygon -> polygon.ring().stream()
                                                .map(numbers::get)
                                                .toList())));
    }

    private void addScene() {
        List<GroundKind> kinds = polygons.stream()
                .map(CoarseMesh.Polygon::ground)
                .distinct()
                .sorted(GroundKind.ORDINARY_FIRST)
                .toList();
        add("[gd_scene format=3]");
        for (int i = 0; i < kinds.size(); i++) {
            GroundKind kind = kinds.get(i);
            add("", "[sub_resource type=\"NavigationMesh\" id=\"Mesh_" + i + "\"]");
            addMesh(polygons.stream()
                    .filter(polygon -> polygon.ground().equals(kind))
                    .toList());
        }
        add("", "[node name=\"Navigation\" type=\"Node3D\"]");
        Set<String> names = new HashSet<>();
        for (int i = 0; i < kinds.size(); i++) {
            addNode(kinds.get(i).nameIn(map), "NavigationRegion3D", names);
            addRegion(kinds.get(i), i);
        }
        for (int i = 0; i < map.offMeshLinks().size(); i++) {
            OffMeshLink link = map.offMeshLinks().get(i);
            addNode(link.kind().key() + " " + (i + 1), "NavigationLink3D", names);
            addLink(link);
        }
    }

    private void addNode(String title, String type, Set<String> taken) {
        String name = GodotText.nodeName(title);
        for (int copy = 2; !taken.add(name); copy++) {
            name = GodotText.nodeName(title) + " " + copy;
        }
        add("", "[node name=" + GodotText.quoted(name) + " type=\"" + type + "\" parent=\".\"]");
    }

    /** Regions share whole edges. Joining those that are merely near would lead through thin walls. */
    private void addRegion(GroundKind kind, int mesh) {
        add(
                "navigation_mesh = SubResource(\"Mesh_" + mesh + "\")",
                "use_edge_connections = false",
                "travel_cost = " + Numbers.plain(kind.cost()),
                "metadata/area = "
                        + GodotText.quoted(
                                map.area(kind.area()).map(AreaCost::name).orElse("")),
                "metadata/area_number = " + kind.area(),
                "metadata/crouch = " + kind.isCrouched());
    }

    private void addLink(OffMeshLink link) {
        add(
                "bidirectional = " + !link.oneWay(),
                "start_position = " + GodotText.points("Vector3", List.of(link.from())),
                "end_position = " + GodotText.points("Vector3", List.of(link.to())),
                "travel_cost = " + Numbers.plain(link.cost()),
                "metadata/kind = " + GodotText.quoted(link.kind().key()),
                "metadata/arc = " + GodotText.points("PackedVector3Array", link.arc()));
    }
}
