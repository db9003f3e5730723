package dev.gipp.export;

import static java.util.stream.Collectors.joining;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import dev.gipp.mesh.Triangle;
import dev.gipp.navmap.Thresholds;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a navmesh as a Godot NavigationMesh resource, which has no place for costs or links. Godot joins edges by the
 * merge cells of their ends. Each vertex gets a 1 cm cell of its own, so a map with that cell connects what we do.
 */
public final class GodotWriter {
    /** In metres. It is fixed in Godot 3.2, and a setting of the map in Godot 4. */
    private static final double MERGE_CELL = 0.01;

    /** Godot 3 keeps a vertex as 21-bit counts of merge cells. */
    private static final double GODOT_3_REACH = MERGE_CELL * ((1 << 20) - 1);

    /** How far, in metres, a corner may be from the plane of a polygon that is written whole. */
    private static final double FLATNESS = 0.01;

    private enum Dialect {
        GODOT_3(2, "PoolVector3Array", "PoolIntArray", "cell/"),
        GODOT_4(3, "PackedVector3Array", "PackedInt32Array", "cell_");

        final int format;
        final String vectors;
        final String integers;
        final String cellPrefix;

        Dialect(int format, String vectors, String integers, String cellPrefix) {
            this.format = format;
            this.vectors = vectors;
            this.integers = integers;
            this.cellPrefix = cellPrefix;
        }
    }

    private GodotWriter() {}

    /** The version is 4 or 3. */
    public static void write(NavMesh mesh, int godotVersion, Path file) {
        Dialect dialect = switch (godotVersion) {
            case 3 -> Dialect.GODOT_3;
            case 4 -> Dialect.GODOT_4;
            default ->
                throw new InputException(Message.of(
                        file + ": There is no export for Godot " + godotVersion + ". Set ",
                        Setting.GODOT,
                        " to 4 or 3."));
        };
        MeshExports.requireUsable(mesh, file);
        if (dialect == Dialect.GODOT_3 && MeshExports.reach(mesh) > GODOT_3_REACH) {
            throw MeshExports.tooFar(mesh, file, Message.of("Godot 3"));
        }
        // More than a cell, so that rounding cannot bring two vertices back together.
        Surface surface = Surface.of(mesh).keptApart(1.25 * MERGE_CELL);
        String vertices = surface.vertices().stream()
                .flatMap(vertex -> Stream.of(vertex.x(), vertex.y(), vertex.z()))
                .map(Numbers::plain)
                .collect(joining(", ", dialect.vectors + "(", ")"));
        String polygons = mesh.cells().stream()
                .flatMap(cell -> polygonsOf(cell, surface, mesh.map().thresholds()))
                .map(ring -> ring.stream().map(String::valueOf).collect(joining(", ", dialect.integers + "(", ")")))
                .collect(joining(", ", "[", "]"));
        String text = String.join(
                "\n",
                "[gd_resource type=\"NavigationMesh\" format=" + dialect.format + "]",
                "",
                "[resource]",
                "vertices = " + vertices,
                "polygons = " + polygons,
                dialect.cellPrefix + "size = " + Numbers.plain(MERGE_CELL),
                dialect.cellPrefix + "height = " + Numbers.plain(MERGE_CELL),
                "");
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Clockwise from above. Godot has no detail heights, so only a flat cell can stay whole. */
    private static Stream<List<Integer>> polygonsOf(MeshCell cell, Surface surface, Thresholds thresholds) {
        List<Triangle> triangles = surface.byCell().get(cell.index());
        List<Integer> ring = new ArrayList<>(cell.vertices());
        if (triangles.size() == ring.size() - 2) {
            // Some corners are straight, and the first three must span the polygon's plane.
            int sharpest = IntStream.range(0, ring.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            first -> normal(ring, first, surface).length()))
                    .orElseThrow();
            Collections.rotate(ring, -sharpest);
            Vec3 normal = normal(ring, 0, surface);
            Vec3 base = surface.vertices().get(ring.get(0));
            if (ring.stream()
                            .map(surface.vertices()::get)
                            .allMatch(corner ->
                                    Math.abs(corner.minus(base).dot(normal)) <= FLATNESS * Math.abs(normal.y()))
                    && fanIsWalkable(ring, surface, thresholds)) {
                return Stream.of(ring);
            }
        }
        return triangles.stream().map(triangle -> List.of(triangle.a(), triangle.c(), triangle.b()));
    }

    /** Godot takes a polygon as a fan, whose narrow triangles can be steep although the whole is nearly flat. */
    private static boolean fanIsWalkable(List<Integer> ring, Surface surface, Thresholds thresholds) {
        return IntStream.range(2, ring.size())
                .mapToObj(i -> normal(List.of(ring.get(0), ring.get(i - 1), ring.get(i)), 0, surface))
                .allMatch(normal -> Math.abs(normal.y()) >= thresholds.minNormal() * normal.length());
    }

    private static Vec3 normal(List<Integer> ring, int first, Surface surface) {
        Vec3 a = surface.vertices().get(ring.get(first));
        Vec3 b = surface.vertices().get(ring.get((first + 1) % ring.size()));
        Vec3 c = surface.vertices().get(ring.get((first + 2) % ring.size()));
        return b.minus(a).cross(c.minus(a));
    }
}
