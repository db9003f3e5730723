package dev.gipp.mesh;

import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A whole mesh at its true heights, welded and without T-junctions. Two triangles share an edge exactly where an agent
 * can walk from one to the other.
 *
 * @param vertices in world space, beginning with {@link NavMesh#vertices()}
 * @param byCell the triangles of each cell
 */
public record Surface(List<Vec3> vertices, List<List<Triangle>> byCell) {
    /** A point along the edge between two of the mesh's vertices, which both cells at that edge have. */
    private record Bend(int lowEnd, int highEnd, Vec3 point) {}

    private record Bucket(long x, long z) {}

    public static Surface of(NavMesh mesh) {
        List<Vec3> vertices = new ArrayList<>(mesh.vertices());
        Map<Bend, Integer> bends = new HashMap<>();
        List<Patch> patches = Patch.allOf(mesh);
        List<List<Triangle>> byCell = new ArrayList<>();
        for (MeshCell cell : mesh.cells()) {
            Patch patch = patches.get(cell.index());
            int[] numbers = weld(cell.vertices(), patch, vertices, bends);
            byCell.add(patch.triangles().stream()
                    .map(triangle -> triangle.renumbered(point -> numbers[point]))
                    .toList());
        }
        return new Surface(List.copyOf(vertices), List.copyOf(byCell));
    }

    /** The vertex of each point of a patch. Those that are new are appended. */
    private static int[] weld(List<Integer> corners, Patch patch, List<Vec3> vertices, Map<Bend, Integer> bends) {
        int[] numbers = new int[patch.points().size()];
        int edge = 0;
        for (int point : patch.rim()) {
            if (point < corners.size()) {
                edge = point;
                numbers[point] = corners.get(point);
            } else {
                int from = corners.get(edge);
                int to = corners.get((edge + 1) % corners.size());
                numbers[point] = bends.computeIfAbsent(
                        new Bend(
                                Math.min(from, to),
                                Math.max(from, to),
                                patch.points().get(point)),
                        bend -> append(vertices, bend.point));
            }
        }
        for (int point = patch.rim().size(); point < numbers.length; point++) {
            numbers[point] = append(vertices, patch.points().get(point));
        }
        return numbers;
    }

    private static int append(List<Vec3> vertices, Vec3 point) {
        vertices.add(point);
        return vertices.size() - 1;
    }

    public List<Triangle> triangles() {
        return byCell.stream().flatMap(List::stream).toList();
    }

    /**
     * Raises vertices until any two are a gap apart along some axis, for readers that weld by position: they would join
     * the two sides of a thin wall, and collapse short edges. Nothing moves as seen from above, so no door narrows.
     *
     * @param gap in metres
     */
    public Surface keptApart(double gap) {
        Map<Bucket, List<Vec3>> placed = new HashMap<>();
        List<Vec3> raised = new ArrayList<>();
        for (Vec3 vertex : vertices) {
            Bucket bucket = new Bucket((long) Math.floor(vertex.x() / gap), (long) Math.floor(vertex.z() / gap));
            double height = vertex.y();
            for (double taken : heightsNear(vertex, bucket, placed, gap)) {
                height = Math.abs(taken - height) < gap ? taken + gap : height;
            }
            Vec3 free = new Vec3(vertex.x(), height, vertex.z());
            placed.computeIfAbsent(bucket, unused -> new ArrayList<>()).add(free);
            raised.add(free);
        }
        return new Surface(List.copyOf(raised), byCell);
    }

    /** From the lowest up. */
    private static double[] heightsNear(Vec3 vertex, Bucket bucket, Map<Bucket, List<Vec3>> placed, double gap) {
        List<Vec3> near = new ArrayList<>();
        for (long z = bucket.z - 1; z <= bucket.z + 1; z++) {
            for (long x = bucket.x - 1; x <= bucket.x + 1; x++) {
                near.addAll(placed.getOrDefault(new Bucket(x, z), List.of()));
            }
        }
        return near.stream()
                .filter(other -> Math.abs(other.x() - vertex.x()) < gap && Math.abs(other.z() - vertex.z()) < gap)
                .mapToDouble(Vec3::y)
                .sorted()
                .toArray();
    }
}
