package dev.gipp.mesh;

import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A whole mesh on the ground and within the slope limit, welded and without T-junctions. Two triangles share an edge exactly where an agent
 * can walk from one to the other.
 *
 * @param vertices in world space, beginning with {@link NavMesh#vertices()}, whose heights may differ a little
 * @param byCell the triangles of each cell
 */
public record Surface(List<Vec3> vertices, List<List<Triangle>> byCell) {
    private record Bucket(long x, long z) {}

    public static Surface of(NavMesh mesh) {
        return of(mesh, Patch.onGround(mesh));
    }

    static Surface of(NavMesh mesh, List<Patch> patches) {
        List<Vec3> vertices = new ArrayList<>(mesh.vertices());
        Bends bends = new Bends(vertices);
        List<List<Triangle>> byCell = new ArrayList<>();
        for (MeshCell cell : mesh.cells()) {
            Patch patch = patches.get(cell.index());
            int[] numbers = weld(cell.vertices(), patch, vertices, bends);
            byCell.add(patch.triangles().stream()
                    .map(triangle -> triangle.renumbered(point -> numbers[point]))
                    .toList());
        }
        bends.spread(
                byCell.stream().flatMap(List::stream).toList(),
                mesh.map().grid().cell());
        return SlopeLimiter.limit(new Surface(List.copyOf(vertices), List.copyOf(byCell)), mesh.map());
    }

    /** The vertex of each point of a patch. Those that are new are appended. */
    private static int[] weld(List<Integer> corners, Patch patch, List<Vec3> vertices, Bends bends) {
        int[] numbers = new int[patch.points().size()];
        int edge = 0;
        for (int point : patch.rim()) {
            if (point < corners.size()) {
                edge = point;
                numbers[point] = corners.get(point);
            } else {
                int from = corners.get(edge);
                int to = corners.get((edge + 1) % corners.size());
                numbers[point] = bends.vertexAt(from, to, patch.points().get(point));
            }
        }
        for (int point = patch.rim().size(); point < numbers.length; point++) {
            numbers[point] = vertices.size();
            vertices.add(patch.points().get(point));
        }
        return numbers;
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
