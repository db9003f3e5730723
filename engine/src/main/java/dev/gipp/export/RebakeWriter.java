package dev.gipp.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.GroundKind;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import dev.gipp.mesh.Triangle;
import dev.gipp.navmap.NavMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a .gippnav for Unity and Unreal, which take no finished polygons: the navmesh's triangles and links, with the values
 * that make their own Recast bake the same ground again. Lists are flat, since Unity's JSON reader takes no others.
 */
public final class RebakeWriter {
    /** Both engines lose a voxel or two at each edge, and a door may leave the agent a strip of one cell. */
    private static final int VOXELS_IN_A_CELL = 3;

    /** Metres. Unreal takes no finer voxel. */
    private static final double FINEST_VOXEL = 0.01;

    /** Degrees: the most that Unity takes. Every triangle here is walkable, however steep. */
    private static final double SLOPE = 60;

    /** Of the agent's height. The climb must span a ramp's voxels, but stay under the headroom. */
    private static final double MOST_CLIMB = 0.45;

    private RebakeWriter() {}

    public static void write(NavMesh mesh, Path file) {
        Surface surface = MeshExports.surface(mesh, file);
        NavMap map = mesh.map();
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("format", "gipp-navmesh")
                .put("version", 1);
        describeBake(map, root.putObject("bake"));
        putPoints(root.putArray("vertices"), surface.vertices());

        Map<GroundKind, List<Triangle>> byKind = new TreeMap<>(GroundKind.ORDINARY_FIRST);
        mesh.cells()
                .forEach(cell -> byKind.computeIfAbsent(GroundKind.of(mesh, cell), unused -> new ArrayList<>())
                        .addAll(surface.byCell().get(cell.index())));
        ArrayNode grounds = root.putArray("grounds");
        byKind.forEach((kind, triangles) -> {
            ArrayNode corners = grounds.addObject()
                    .put("name", kind.nameIn(map))
                    .put("area", kind.area())
                    .put("cost", (float) kind.cost())
                    .put("crouch", kind.isCrouched())
                    .putArray("triangles");
            triangles.forEach(triangle -> triangle.corners().forEach(corners::add));
        });
        ArrayNode links = root.putArray("links");
        map.offMeshLinks()
                .forEach(link -> putPoints(
                        links.addObject()
                                .put("kind", link.kind().key())
                                .put("cost", (float) link.cost())
                                .put("oneWay", link.oneWay())
                                .putArray("arc"),
                        link.arc()));
        AtomicFile.write(file, out -> JsonText.write(root, out));
    }

    /** The mesh has the agent's radius taken off already, its steps are ramps, and only its own floors lie above it. */
    private static void describeBake(NavMap map, ObjectNode bake) {
        double voxel = Math.max(FINEST_VOXEL, map.grid().cell() / VOXELS_IN_A_CELL);
        double height = map.agent().crouches()
                ? map.agent().moves().crouch()
                : map.agent().height();
        bake.put("voxel", Numbers.rounded(voxel, 4))
                .put("height", Numbers.rounded(height / 2, 4))
                .put(
                        "climb",
                        Numbers.rounded(
                                Math.min(
                                        MOST_CLIMB * height,
                                        Math.max(Math.min(map.agent().step(), height / 4), 6 * voxel)),
                                4))
                .put("slope", SLOPE);
    }

    private static void putPoints(ArrayNode list, List<Vec3> points) {
        points.forEach(point -> list.add(Numbers.rounded(point.x(), 4))
                .add(Numbers.rounded(point.y(), 4))
                .add(Numbers.rounded(point.z(), 4)));
    }
}
