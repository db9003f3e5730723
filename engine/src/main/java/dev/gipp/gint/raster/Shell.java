package dev.gipp.gint.raster;

import dev.gipp.core.Bounds;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshEdges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Triangles of a mesh that hang together, and whether they enclose a space as seen from above. */
final class Shell {
    /** An open edge counts as on the bottom within this part of the shell's height. */
    private static final double FLAT = 1e-4;

    /** A loop of open edges is a mere seam if its area is under this part of its length squared. */
    private static final double SEAM = 1e-5;

    private final Mesh mesh;
    private final MeshEdges edges;
    private final Vec3 up;
    private final int[] triangles;
    private final IntList capCorners = new IntList();
    private final Bounds bounds;
    private double bottom = Double.POSITIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;
    private final boolean closed;

    /** Examines the triangles; {@code belongs} says whether a triangle is one of them. */
    Shell(Mesh mesh, MeshEdges edges, Vec3 up, int[] triangles, IntPredicate belongs) {
        this.mesh = mesh;
        this.edges = edges;
        this.up = up.times(1 / Math.max(up.length(), Double.MIN_NORMAL));
        this.triangles = triangles;
        this.bounds = measure();
        this.closed = openLoops(belongs).stream().allMatch(loop -> isHarmless(loop, belongs) || cap(loop));
    }

    int[] triangles() {
        return triangles;
    }

    Bounds bounds() {
        return bounds;
    }

    /** Three vertices for each triangle that closes a missing bottom. Some face up, to cancel others. */
    int[] capCorners() {
        return capCorners.toArray();
    }

    /** 1 for a block, -1 for a room that is closed all round, and 0 for anything else. */
    int side() {
        if (!closed) {
            return 0;
        }
        Vec3 apex = capCorners.isEmpty() ? bounds.centre() : mesh.position(capCorners.get(0));
        double signed = 0;
        double unsigned = 0;
        for (int triangle : triangles) {
            Vec3 a = mesh.position(mesh.vertex(triangle, 0)).minus(apex);
            Vec3 b = mesh.position(mesh.vertex(triangle, 1)).minus(apex);
            Vec3 c = mesh.position(mesh.vertex(triangle, 2)).minus(apex);
            double cone = a.dot(b.cross(c));
            signed += cone;
            unsigned += Math.abs(cone);
        }
        // A two-sided sheet has no volume.
        return Math.abs(signed) <= 1e-9 * unsigned || (signed < 0 && !capCorners.isEmpty())
                ? 0
                : (int) Math.signum(signed);
    }

    private Bounds measure() {
        float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
        float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
        for (int triangle : triangles) {
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.vertex(triangle, corner);
                double height = heightOf(vertex);
                bottom = height < bottom ? height : bottom;
                top = height > top ? height : top;
                for (int axis = 0; axis < 3; axis++) {
                    min[axis] = Floats.min(min[axis], mesh.coordinate(vertex, axis));
                    max[axis] = Floats.max(max[axis], mesh.coordinate(vertex, axis));
                }
            }
        }
        return new Bounds(new Vec3(min[0], min[1], min[2]), new Vec3(max[0], max[1], max[2]));
    }

    private double heightOf(int vertex) {
        return up.x() * mesh.coordinate(vertex, 0)
                + up.y() * mesh.coordinate(vertex, 1)
                + up.z() * mesh.coordinate(vertex, 2);
    }

    /** The half-edges that none of the shell runs back along, in groups that share vertices. */
    private List<List<Integer>> openLoops(IntPredicate belongs) {
        Map<Integer, List<Integer>> leaving = new HashMap<>();
        for (int triangle : triangles) {
            for (int half = 3 * triangle; half < 3 * triangle + 3; half++) {
                if (isOpen(half, belongs)) {
                    leaving.computeIfAbsent(edges.from(half), unused -> new ArrayList<>())
                            .add(half);
                }
            }
        }
        List<List<Integer>> loops = new ArrayList<>();
        for (int start : List.copyOf(leaving.keySet())) {
            List<Integer> loop = leaving.remove(start);
            for (int i = 0; loop != null && i < loop.size(); i++) {
                loop.addAll(Objects.requireNonNullElse(leaving.remove(edges.to(loop.get(i))), List.of()));
            }
            Optional.ofNullable(loop).ifPresent(loops::add);
        }
        return loops;
    }

    /** Each half-edge going the other way closes one going this way, the lowest-numbered first. */
    private boolean isOpen(int half, IntPredicate belongs) {
        int surplus = 1;
        for (int other = edges.next(half); other != half; other = edges.next(other)) {
            if (belongs.test(other / 3)) {
                surplus += edges.from(other) != edges.from(half) ? -1 : other < half ? 1 : 0;
            }
        }
        return surplus > 0;
    }

    /** A T-junction leaves a loop of no area. A wall that is doubled or reversed leaves one that has none from above. */
    private boolean isHarmless(List<Integer> loop, IntPredicate belongs) {
        Vec3 origin = mesh.position(edges.from(loop.get(0)));
        Vec3 area = Vec3.ZERO;
        double length = 0;
        for (int half : loop) {
            Vec3 from = mesh.position(edges.from(half)).minus(origin);
            Vec3 to = mesh.position(edges.to(half)).minus(origin);
            area = area.plus(from.cross(to));
            length += to.minus(from).length();
        }
        double negligible = SEAM * length * length;
        return area.length() < negligible
                || (Math.abs(area.dot(up)) < negligible
                        && loop.stream().allMatch(half -> edges.nextAmong(half, belongs) >= 0));
    }

    /** Closes the loop, if it lies on the shell's bottom. */
    private boolean cap(List<Integer> loop) {
        if (!loop.stream().allMatch(half -> heightOf(edges.from(half)) < bottom + FLAT * (top - bottom))) {
            return false;
        }
        // Chosen by position, so that the order of the triangles does not matter.
        int hub = loop.stream()
                .map(edges::from)
                .min(Comparator.comparing(
                        mesh::position,
                        Comparator.comparingDouble(Vec3::x)
                                .thenComparingDouble(Vec3::y)
                                .thenComparingDouble(Vec3::z)))
                .orElseThrow();
        for (int half : loop) {
            capCorners.add(hub);
            capCorners.add(edges.to(half));
            capCorners.add(edges.from(half));
        }
        return true;
    }
}
