package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;

/**
 * Which surfaces count as ground.
 *
 * @param minHeight the lowest walkable height in world metres, or negative infinity
 * @param maxHeight the highest walkable height in world metres, or positive infinity
 * @param minNormal the least Y of a walkable surface's normal: 1 admits level ground only, and -1 all but walls
 */
public record Thresholds(double minHeight, double maxHeight, double minNormal) {
    public static final Thresholds DEFAULT =
            new Thresholds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, normalOfSlope(45));

    /** Anything steeper than this many degrees is a wall, whatever the threshold. */
    public static final double STEEPEST_GROUND = 85;

    public Thresholds {
        InputException.requireRange("least normal", Setting.MIN_NORMAL, minNormal, -1, 1);
        if (!(minHeight <= maxHeight)) {
            throw new InputException(Message.of(
                    "The minimum height",
                    Message.aside(Setting.MIN_HEIGHT, Numbers.plain(minHeight)),
                    " must not be above the maximum height",
                    Message.aside(Setting.MAX_HEIGHT, Numbers.plain(maxHeight)),
                    "."));
        }
    }

    public static double normalOfSlope(double degrees) {
        InputException.requireRange("slope", Setting.SLOPE, degrees, 0, 180);
        return StrictMath.cos(Math.toRadians(degrees));
    }

    public static double slopeOfNormal(double normal) {
        return Math.toDegrees(Math.acos(normal));
    }

    /** The steepest walkable slope, in degrees. */
    public double slope() {
        return slopeOfNormal(minNormal);
    }

    public Thresholds withHeights(double lowest, double highest) {
        return new Thresholds(lowest, highest, minNormal);
    }

    public Thresholds withMinNormal(double other) {
        return new Thresholds(minHeight, maxHeight, other);
    }
}
