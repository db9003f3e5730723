package dev.gipp.api;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;

/**
 * A place in the level, in metres.
 *
 * @param x to the right on the map
 * @param y upwards
 * @param z downwards on the map
 */
public record Point(double x, double y, double z) {
    /**
     * Refuses a point that is NaN or over a million kilometres out, with a {@link GippException}.
     *
     * @param x to the right on the map
     * @param y upwards
     * @param z downwards on the map
     */
    public Point {
        double distance = new Vec3(x, y, z).length();
        GippException.translating(() -> {
            InputException.requireRange("distance of a point from the origin", distance, 0, LevelObject.MAX_COORDINATE);
            return distance;
        });
    }

    static Point of(Vec3 point) {
        return new Point(point.x(), point.y(), point.z());
    }

    Vec3 vector() {
        return new Vec3(x, y, z);
    }
}
