package dev.gipp.mesh;

import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The points along a mesh's edges where the ground bends. Both cells at an edge share each of them. */
final class Bends {
    /** In cells. A file for Godot has to raise one end of a shorter edge, which would make that edge steep. */
    private static final double SHORTEST_EDGE = 0.2;

    /** A point along the edge between two of the mesh's vertices. */
    private record Bend(int lowEnd, int highEnd, Vec3 point) {}

    private final List<Vec3> vertices;
    private final Map<Bend, Integer> numbers = new HashMap<>();
    private final Map<Integer, Bend> unmoved = new HashMap<>();
    private final Map<Integer, List<Triangle>> around = new HashMap<>();

    /** Bends are appended to the vertices. */
    Bends(List<Vec3> vertices) {
        this.vertices = vertices;
    }

    /** The vertex of a point on the edge between two others. */
    int vertexAt(int from, int to, Vec3 point) {
        return numbers.computeIfAbsent(new Bend(Math.min(from, to), Math.max(from, to), point), bend -> {
            unmoved.put(vertices.size(), bend);
            vertices.add(point);
            return vertices.size() - 1;
        });
    }

    /**
     * The two sides of a thin wedge bend at nearly the same place. One of the bends slides along its side, so the outline
     * stays as it is.
     */
    void spread(List<Triangle> triangles, double cell) {
        double gap = SHORTEST_EDGE * cell;
        triangles.forEach(triangle -> triangle.corners().stream()
                .filter(unmoved::containsKey)
                .forEach(bend -> around.computeIfAbsent(bend, unused -> new ArrayList<>())
                        .add(triangle)));
        for (Triangle triangle : triangles) {
            List<Integer> corners = triangle.corners();
            for (int i = 0; i < 3; i++) {
                int from = corners.get(i);
                int to = corners.get((i + 1) % 3);
                if (vertices.get(from).planDistance(vertices.get(to)) < gap && !slide(from, to, gap)) {
                    slide(to, from, gap);
                }
            }
        }
    }

    /** Fails if the vertex is no bend, has moved before, or would turn a triangle over. */
    private boolean slide(int vertex, int awayFrom, double gap) {
        Bend bend = unmoved.remove(vertex);
        if (bend == null) {
            return false;
        }
        Vec3 edge = vertices.get(bend.highEnd).minus(vertices.get(bend.lowEnd));
        Vec3 along = new Vec3(edge.x(), 0, edge.z()).times(1 / edge.planDistance(Vec3.ZERO));
        double ahead = bend.point.minus(vertices.get(awayFrom)).dot(along);
        vertices.set(vertex, bend.point.plus(along.times(Math.copySign(gap, ahead) - ahead)));
        boolean allFaceUp = around.getOrDefault(vertex, List.of()).stream()
                .allMatch(triangle -> triangle.normal(vertices::get).y() > 0);
        if (!allFaceUp) {
            vertices.set(vertex, bend.point);
        }
        return allFaceUp;
    }
}
