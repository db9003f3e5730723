package dev.gipp.export.godot;

import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.export.MeshExports;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import dev.gipp.mesh.Triangle;
import dev.gipp.navmap.Thresholds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a navmesh as a Godot 3 NavigationMesh resource, which has no place for costs or links. Godot joins edges by the
 * merge cells of their ends, so each vertex gets a cell of its own.
 */
public final class Godot3Writer {
    /** In metres. It is fixed in Godot 3.2. */
    private static final double MERGE_CELL = 0.01;

    /** Godot 3 keeps a vertex as 21-bit counts of merge cells. */
    private static final double REACH = MERGE_CELL * ((1 << 20) - 1);

    /** How far, in metres, a corner may be from the plane of a polygon that is written whole. */
    private static final double FLATNESS = 0.01;

    private Godot3Writer() {}

    public static void write(NavMesh mesh, Path file) {
        MeshExports.requireUsable(mesh, file);
        if (MeshExports.reach(mesh) > REACH) {
            throw MeshExports.tooFar(mesh, file, Message.of("Godot 3"));
        }
        // More than a cell, so that rounding cannot bring two vertices back together.
        Surface surface = Surface.of(mesh).keptApart(1.25 * MERGE_CELL);
        GodotText.write(
                List.of(
                        "[gd_resource type=\"NavigationMesh\" format=2]",
                        "",
                        "[resource]",
                        "vertices = " + GodotText.points("PoolVector3Array", surface.vertices()),
                        "polygons = "
                                + GodotText.rings(
                                        "PoolIntArray",
                                        mesh.cells().stream()
                                                .flatMap(cell -> polygonsOf(
                                                        cell,
                                                        surface,
                                                        mesh.map().thresholds()))),
                        "cell/size = " + Numbers.plain(MERGE_CELL),
                        "cell/height = " + Numbers.plain(MERGE_CELL)),
                file);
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
