package dev.gipp.api;

import dev.gipp.core.Vec3;

/**
 * A place in the level, in metres.
 *
 * @param x to the right on the map
 * @param y upwards
 * @param z downwards on the map
 */
public record Point(double x, double y, double z) {
    /**
     * Refuses a coordinate that is NaN or infinite, with an {@link IllegalArgumentException}.
     *
     * @param x to the right on the map
     * @param y upwards
     * @param z downwards on the map
     */
    public Point {
        if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
            throw new IllegalArgumentException("A point needs finite coordinates, but is " + x + "," + y + "," + z);
        }
    }

    static Point of(Vec3 point) {
        return new Point(point.x(), point.y(), point.z());
    }

    Vec3 vector() {
        return new Vec3(x, y, z);
    }
}
