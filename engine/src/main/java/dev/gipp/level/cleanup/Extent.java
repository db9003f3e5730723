package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import java.util.List;

/**
 * How much of a level is worth a map: all of it, unless a bare backdrop or a stray object makes it vast.
 *
 * @param whole the box around every object
 * @param content the part to bake, with the whole's heights
 * @param core the content without its margin of backdrop
 * @param outskirts what lies beyond that
 */
public record Extent(Bounds whole, Bounds content, Bounds core, List<Outskirt> outskirts) {
    /** Metres of backdrop that are baked around the content, and around a point on it. */
    static final double MARGIN = 20;

    /** The bounds grow in steps of this many metres, so that dragging a point seldom changes the grid. */
    private static final double STEP = 32;

    /** An object, or a part of one, that the automatic bounds do not go round. */
    public record Outskirt(String object, Bounds bounds, boolean isBackdrop) {}

    public static Extent all(Bounds whole) {
        return new Extent(whole, whole, whole, List.of());
    }

    public boolean hasBackdrop() {
        return outskirts.stream().anyMatch(Outskirt::isBackdrop);
    }

    /** The content, and the ground around those of the points that lie on the outskirts. */
    public Bounds around(List<Vec3> points) {
        Bounds wanted = content;
        for (Vec3 point : points) {
            for (Outskirt outskirt : outskirts) {
                if (!content.coversInPlan(point) && outskirt.bounds.grown(1).coversInPlan(point)) {
                    wanted = wanted.union(
                            outskirt.isBackdrop ? new Bounds(point, point).grown(MARGIN) : outskirt.bounds);
                }
            }
        }
        return new Bounds(outwards(content.min(), wanted.min()), outwards(content.max(), wanted.max())).within(whole);
    }

    private static Vec3 outwards(Vec3 from, Vec3 to) {
        return from.plus(new Vec3(wholeSteps(to.x() - from.x()), 0, wholeSteps(to.z() - from.z())));
    }

    private static double wholeSteps(double metres) {
        return Math.signum(metres) * STEP * Math.ceil(Math.abs(metres) / STEP);
    }
}
