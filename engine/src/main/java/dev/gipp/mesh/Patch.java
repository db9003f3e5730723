package dev.gipp.mesh;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A cell's detail triangles in world space.
 *
 * @param points the cell's corners in their order, then the bends along its edges, then the points inside
 * @param rim the indices of the corners and bends, clockwise as seen from above, from the first corner
 */
public record Patch(List<Vec3> points, List<Integer> rim, List<Triangle> triangles) {
    private static Patch of(MeshCell cell, Grid grid) {
        List<HeightDetail.Vertex> rim = cell.rim();
        Map<HeightDetail.Vertex, Integer> numbers = new LinkedHashMap<>();
        rim.stream()
                .filter(vertex -> cell.outline().contains(vertex.point()))
                .forEachOrdered(corner -> numbers.put(corner, numbers.size()));
        List<Integer> ring = number(rim, numbers);
        List<Integer> corners = number(cell.detail(), numbers);
        return new Patch(
                numbers.keySet().stream()
                        .map(vertex -> vertex.point().inWorld(grid, vertex.height()))
                        .toList(),
                ring,
                IntStream.range(0, corners.size() / 3)
                        .mapToObj(i -> new Triangle(corners.get(3 * i), corners.get(3 * i + 2), corners.get(3 * i + 1)))
                        .toList());
    }

    /** One for each cell, in the mesh's order, with the heights of its {@link Surface}. */
    public static List<Patch> allOf(NavMesh mesh) {
        List<Patch> patches = onGround(mesh);
        Surface surface = Surface.of(mesh, patches);
        return IntStream.range(0, patches.size())
                .mapToObj(cell -> patches.get(cell).movedTo(surface.byCell().get(cell), surface.vertices()))
                .toList();
    }

    /** Takes its points from the same triangles in a surface. */
    private Patch movedTo(List<Triangle> welded, List<Vec3> vertices) {
        List<Vec3> moved = new ArrayList<>(points);
        for (int i = 0; i < triangles.size(); i++) {
            for (int corner = 0; corner < 3; corner++) {
                moved.set(
                        triangles.get(i).corners().get(corner),
                        vertices.get(welded.get(i).corners().get(corner)));
            }
        }
        return new Patch(List.copyOf(moved), rim, triangles);
    }

    /** The same before their slopes are limited. */
    static List<Patch> onGround(NavMesh mesh) {
        return mesh.cells().parallelStream()
                .map(cell -> of(cell, mesh.map().grid()))
                .toList();
    }

    private static List<Integer> number(List<HeightDetail.Vertex> vertices, Map<HeightDetail.Vertex, Integer> numbers) {
        List<Integer> result = new ArrayList<>();
        for (HeightDetail.Vertex vertex : vertices) {
            numbers.putIfAbsent(vertex, numbers.size());
            result.add(numbers.get(vertex));
        }
        return List.copyOf(result);
    }

    /** Whether a triangle's edge, taken in the triangle's direction, is part of the cell's outline. */
    public boolean isOnRim(int from, int to) {
        int at = rim.indexOf(to);
        return at >= 0 && rim.get((at + 1) % rim.size()) == from;
    }
}
