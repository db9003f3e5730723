package dev.gipp.core;

import java.util.List;
import java.util.stream.Stream;

/** A box along the world's axes. */
public record Bounds(Vec3 min, Vec3 max) {
    /** The smallest box around the points, of which there must be at least one. */
    public static Bounds around(List<Vec3> points) {
        return points.stream().map(p -> new Bounds(p, p)).reduce(Bounds::union).orElseThrow();
    }

    public static Bounds between(Vec3 corner, Vec3 opposite) {
        return around(List.of(corner, opposite));
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                new Vec3(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vec3(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    public boolean contains(Bounds other) {
        return union(other).equals(this);
    }

    /** The point of the box that is nearest to a point. */
    public Vec3 nearest(Vec3 point) {
        return new Vec3(
                Numbers.clamp(point.x(), min.x(), max.x()),
                Numbers.clamp(point.y(), min.y(), max.y()),
                Numbers.clamp(point.z(), min.z(), max.z()));
    }

    /** The four lower corners, anticlockwise as seen from above. */
    public List<Vec3> base() {
        return List.of(
                min,
                new Vec3(min.x(), min.y(), max.z()),
                new Vec3(max.x(), min.y(), max.z()),
                new Vec3(max.x(), min.y(), min.z()));
    }

    public List<Vec3> corners() {
        return base().stream()
                .flatMap(corner -> Stream.of(corner, new Vec3(corner.x(), max.y(), corner.z())))
                .toList();
    }

    public Vec3 size() {
        return max.minus(min);
    }

    public Vec3 centre() {
        return min.plus(max).times(0.5);
    }

    /** The longer side as seen from above. */
    public double planLength() {
        return Math.max(size().x(), size().z());
    }

    /** The box as the command line spells it. */
    @Override
    public String toString() {
        return min + ":" + max;
    }

    /** The box with a margin on every side. */
    public Bounds grown(double margin) {
        Vec3 each = new Vec3(margin, margin, margin);
        return new Bounds(min.minus(each), max.plus(each));
    }

    /** Whether the boxes share a point. */
    public boolean touches(Bounds other) {
        return other.nearest(nearest(other.min)).equals(nearest(other.min));
    }

    /** The part of this box that lies in another, or the other's nearest side if there is none. */
    public Bounds within(Bounds other) {
        return new Bounds(other.nearest(min), other.nearest(max));
    }

    /** Whether a point lies in the box as seen from above. */
    public boolean coversInPlan(Vec3 point) {
        return nearest(point).planDistance(point) == 0;
    }

    public double planArea() {
        return size().x() * size().z();
    }
}
