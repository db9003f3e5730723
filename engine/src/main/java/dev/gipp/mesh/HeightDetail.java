package dev.gipp.mesh;

import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.plane.Plane;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Triangles that carry a cell's heights: a Delaunay triangulation that takes in the worst tile until all are near enough. */
final class HeightDetail {
    /** A point in cells of the grid, with its world height. */
    record Vertex(GridPoint point, double height) {}

    /** Mixed into keys, because a Long hashes to its halves' XOR, which is the same for most edges. */
    private static final int SCATTER = 0x9E3779B1;

    /** In cells. A vertex nearer than this to the outline makes a sliver, which only an error of so many metres is worth. */
    private static final double OUTLINE_GAP = 0.25;

    private static final double SLIVER_WORTH = 0.099;
    private static final double ON_OUTLINE = 1e-3;

    private final List<Vertex> vertices = new ArrayList<>();

    /** For each directed edge, the third vertex of the triangle on its positive side. */
    private final Map<Long, Integer> opposites = new LinkedHashMap<>();

    /** The vertices at which the outline turns. */
    private final int[] corners;

    private HeightDetail(List<Vertex> outline) {
        vertices.addAll(outline);
        int size = outline.size();
        corners = IntStream.range(0, size)
                .filter(i -> side((i + size - 1) % size, i, (i + 1) % size) > 100 * Plane.FLAT)
                .toArray();
    }

    /** Three vertices for each triangle. The outline has the cell's corners, and the points along its edges. */
    static List<Vertex> triangulate(List<Vertex> outline, Ground ground) {
        HeightDetail detail = new HeightDetail(outline);
        detail.fillOutline();
        Set<List<Integer>> good = new HashSet<>();
        for (boolean refined = true; refined; ) {
            refined = false;
            for (List<Integer> triangle : detail.triangles()) {
                if (detail.opposite(triangle.get(0), triangle.get(1)) == triangle.get(2) && good.add(triangle)) {
                    refined |= detail.refine(triangle.get(0), triangle.get(1), triangle.get(2), ground);
                }
            }
        }
        return detail.triangles().stream()
                .flatMap(List::stream)
                .map(detail.vertices::get)
                .toList();
    }

    private List<List<Integer>> triangles() {
        return opposites.entrySet().stream()
                .map(entry -> List.of(
                        (int) (entry.getKey() >> 32),
                        entry.getKey().intValue() - SCATTER * (int) (entry.getKey() >> 32),
                        entry.getValue()))
                .filter(triangle -> triangle.get(0) < Math.min(triangle.get(1), triangle.get(2)))
                .toList();
    }

    /** Fans out the true corners, then puts in the points that lie along straight edges. */
    private void fillOutline() {
        int size = vertices.size();
        for (int i = 2; i < corners.length; i++) {
            add(corners[0], corners[i - 1], corners[i]);
            legalise(corners[0], corners[i - 1]);
        }
        for (int i = 0; i < corners.length && corners.length > 2; i++) {
            int end = corners[(i + 1) % corners.length];
            for (int from = corners[i]; (from + 1) % size != end; from = (from + 1) % size) {
                splitEdge(from, end, (from + 1) % size);
            }
        }
    }

    /** Takes in the triangle's worst tile, if that is too far off. */
    private boolean refine(int a, int b, int c, Ground ground) {
        Vertex worst = null;
        double most = Ground.TOLERANCE;
        List<Vertex> triangle = List.of(vertices.get(a), vertices.get(b), vertices.get(c));
        double minZ =
                triangle.stream().mapToDouble(vertex -> vertex.point.z()).min().orElseThrow();
        double maxZ =
                triangle.stream().mapToDouble(vertex -> vertex.point.z()).max().orElseThrow();
        double slope = heightIn(triangle, 0, new GridPoint(1, 0)) - heightIn(triangle, 0, new GridPoint(0, 0));
        for (int z = (int) Math.ceil(minZ - 0.5); z + 0.5 <= maxZ; z++) {
            DoubleSummaryStatistics span = spanAt(triangle, z + 0.5);
            int firstX = (int) Math.ceil(span.getMin() - 0.5);
            double plane = heightIn(triangle, 0, new GridPoint(firstX + 0.5, z + 0.5));
            for (int x = firstX, node = -1; x + 0.5 <= span.getMax(); x++, plane += slope) {
                node = ground.nextAt(node, x, z);
                // The stepped plane only picks the tiles that are worth measuring exactly.
                if (node >= 0 && Math.abs(ground.height(node) - plane) > most - 1e-5) {
                    GridPoint centre = new GridPoint(x + 0.5, z + 0.5);
                    double off = Math.abs(ground.height(node) - heightIn(triangle, 0, centre));
                    if (off > most && !isAtOutline(centre, off < SLIVER_WORTH ? OUTLINE_GAP : ON_OUTLINE)) {
                        most = off;
                        worst = new Vertex(centre, ground.height(node));
                    }
                }
            }
        }
        if (worst != null) {
            vertices.add(worst);
            insert(a, b, c, vertices.size() - 1);
        }
        return worst != null;
    }

    private static DoubleSummaryStatistics spanAt(List<Vertex> triangle, double z) {
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        for (int i = 0; i < 3; i++) {
            GridPoint a = triangle.get(i).point;
            GridPoint b = triangle.get((i + 1) % 3).point;
            if (a.z() != b.z() && (a.z() - z) * (b.z() - z) <= 0) {
                span.accept(a.towards(b, (z - a.z()) / (b.z() - a.z())).x());
            }
        }
        return span;
    }

    /** The height at a point of the plane through three vertices of a list. */
    static double heightIn(List<Vertex> list, int first, GridPoint point) {
        Vertex a = list.get(first);
        Vertex b = list.get(first + 1);
        Vertex c = list.get(first + 2);
        return (a.height * b.point.side(c.point, point)
                        + b.height * c.point.side(a.point, point)
                        + c.height * a.point.side(b.point, point))
                / a.point.side(b.point, c.point);
    }

    /** The outline is shared with the neighbours, and so is settled already. */
    private boolean isAtOutline(GridPoint point, double gap) {
        return IntStream.range(0, corners.length).anyMatch(i -> {
            GridPoint from = vertices.get(corners[i]).point;
            GridPoint to = vertices.get(corners[(i + 1) % corners.length]).point;
            return from.side(to, point) < gap * from.distance(to);
        });
    }

    private boolean isOn(int a, int b, GridPoint point) {
        return vertices.get(a).point.side(vertices.get(b).point, point) < 100 * Plane.FLAT;
    }

    private void insert(int a, int b, int c, int vertex) {
        int[] ring = {a, b, c, a};
        for (int i = 0; i < 3; i++) {
            if (isOn(ring[i], ring[i + 1], vertices.get(vertex).point)) {
                splitEdge(ring[i], ring[i + 1], vertex);
                return;
            }
        }
        IntStream.range(0, 3).forEach(i -> add(ring[i], ring[i + 1], vertex));
        IntStream.range(0, 3).forEach(i -> legalise(ring[i], ring[i + 1]));
    }

    private void splitEdge(int a, int b, int vertex) {
        IntList rim = new IntList();
        for (int[] edge : new int[][] {{a, b}, {b, a}}) {
            Integer apex = opposites.remove(key(edge[0], edge[1]));
            if (apex != null) {
                add(edge[1], apex, vertex);
                add(apex, edge[0], vertex);
                IntStream.of(edge[1], apex, apex, edge[0]).forEach(rim::add);
            }
        }
        for (int i = 0; i < rim.size(); i += 2) {
            legalise(rim.get(i), rim.get(i + 1));
        }
    }

    /** Flips the edge if the vertex across it lies in the circle through its own triangle, and so on outwards. */
    private void legalise(int a, int b) {
        int own = opposite(a, b);
        int across = opposite(b, a);
        if (own >= 0
                && across >= 0
                && side(own, a, across) > Plane.FLAT
                && side(own, across, b) > Plane.FLAT
                && isInCircle(a, b, own, across)) {
            opposites.remove(key(a, b));
            opposites.remove(key(b, a));
            add(a, across, own);
            add(across, b, own);
            legalise(a, across);
            legalise(across, b);
        }
    }

    private boolean isInCircle(int a, int b, int c, int other) {
        GridPoint point = vertices.get(other).point;
        IntToDoubleFunction lift = vertex -> {
            double distance = point.distance(vertices.get(vertex).point);
            return distance * distance;
        };
        return lift.applyAsDouble(a) * side(other, b, c)
                        + lift.applyAsDouble(b) * side(other, c, a)
                        + lift.applyAsDouble(c) * side(other, a, b)
                > 1e-3;
    }

    private double side(int a, int b, int c) {
        return vertices.get(a).point.side(vertices.get(b).point, vertices.get(c).point);
    }

    private int opposite(int a, int b) {
        return opposites.getOrDefault(key(a, b), -1);
    }

    private void add(int a, int b, int c) {
        opposites.put(key(a, b), c);
        opposites.put(key(b, c), a);
        opposites.put(key(c, a), b);
    }

    private static long key(int from, int to) {
        return ((long) from << 32) | Integer.toUnsignedLong(to + SCATTER * from);
    }
}
