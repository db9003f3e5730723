package dev.gipp.gint.solid;

import dev.gipp.core.Bounds;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshEdges;
import java.util.ArrayList;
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

    /** A shell bulges if it rises over its rim by this part of its height. */
    private static final double BULGE = 0.2;

    /** A loop of open edges is a mere seam if its area is under this part of its length squared. */
    private static final double SEAM = 1e-5;

    private final Mesh mesh;
    private final MeshEdges edges;
    private final Vec3 up;
    private final int[] triangles;
    private final IntList rim = new IntList();
    private final Bounds bounds;
    private double bottom = Double.POSITIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;
    private double rimTop = Double.NEGATIVE_INFINITY;

    /** Examines the triangles; {@code belongs} says whether a triangle is one of them. */
    Shell(Mesh mesh, MeshEdges edges, Vec3 up, int[] triangles, IntPredicate belongs) {
        this.mesh = mesh;
        this.edges = edges;
        this.up = up.times(1 / Math.max(up.length(), Double.MIN_NORMAL));
        this.triangles = triangles;
        this.bounds = measure();
        for (List<Integer> loop : openLoops(belongs)) {
            if (!isHarmless(loop, belongs)) {
                for (int half : loop) {
                    rim.add(edges.from(half));
                    rim.add(edges.to(half));
                    rimTop = Math.max(rimTop, heightOf(edges.from(half)));
                }
            }
        }
    }

    Skin skin() {
        return new Skin(kind(), triangles, rim.toArray(), bounds, top - rimTop > BULGE * (top - bottom));
    }

    private Skin.Kind kind() {
        // Nothing of fewer than three triangles encloses a space, even standing on a floor.
        if (triangles.length < 3 || rimTop >= bottom + FLAT * (top - bottom)) {
            return Skin.Kind.SHEET;
        }
        Vec3 apex = rim.isEmpty() ? bounds.centre() : mesh.position(rim.get(0));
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
        if (Math.abs(signed) <= 1e-9 * unsigned) {
            return Skin.Kind.SHEET;
        }
        return signed > 0 ? Skin.Kind.BLOCK : rim.isEmpty() ? Skin.Kind.ROOM : Skin.Kind.SHEET;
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
                    float value = mesh.coordinate(vertex, axis);
                    if (value < min[axis]) {
                        min[axis] = value;
                    }
                    if (value > max[axis]) {
                        max[axis] = value;
                    }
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
}
