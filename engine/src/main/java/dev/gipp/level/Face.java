package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Vector3d;

/** A triangle in the world, anticlockwise as seen from its front. */
public record Face(Vec3 a, Vec3 b, Vec3 c) {
    /** Within about two degrees, a face counts as level or as upright. */
    private static final double TILT = 0.035;

    /** Points out of the front, and is as long as the face is large. */
    public Vec3 areaVector() {
        return b.minus(a).cross(c.minus(a)).times(0.5);
    }

    public double area() {
        return areaVector().length();
    }

    /** Zero for a face with no area. */
    public Vec3 normal() {
        Vec3 area = areaVector();
        return area.times(1 / Math.max(area.length(), Double.MIN_NORMAL));
    }

    public boolean isLevel() {
        Vec3 area = areaVector();
        return area.planDistance(Vec3.ZERO) < TILT * Math.abs(area.y());
    }

    public boolean isUpright() {
        Vec3 area = areaVector();
        return Math.abs(area.y()) < TILT * area.planDistance(Vec3.ZERO);
    }

    public Vec3 centre() {
        return a.plus(b).plus(c).times(1.0 / 3);
    }

    public List<Vec3> corners() {
        return List.of(a, b, c);
    }

    public Bounds bounds() {
        return new Bounds(a, a).union(new Bounds(b, b)).union(new Bounds(c, c));
    }

    public double longestEdge() {
        return Math.max(
                b.minus(a).length(), Math.max(c.minus(b).length(), a.minus(c).length()));
    }

    /** Whether the straight line between two points goes through it, from either side. */
    public boolean isCrossedBy(Vec3 from, Vec3 to) {
        return Intersectiond.intersectLineSegmentTriangle(
                from.x(),
                from.y(),
                from.z(),
                to.x(),
                to.y(),
                to.z(),
                a.x(),
                a.y(),
                a.z(),
                b.x(),
                b.y(),
                b.z(),
                c.x(),
                c.y(),
                c.z(),
                1e-18,
                new Vector3d());
    }
}
