package dev.gipp.field;

import dev.gipp.core.Compass;

/**
 * A unit vector as seen from above, in whole parts of {@link #UNIT}. It is rounded here and not when it is stored, so
 * that what is checked is what a game gets.
 */
public record Heading(short x, short z) {
    public static final int UNIT = Short.MAX_VALUE;
    public static final Heading NONE = new Heading((short) 0, (short) 0);

    /** The heading of a vector; {@link #NONE} if it has no length. */
    public static Heading of(double dx, double dz) {
        double length = Math.sqrt(dx * dx + dz * dz);
        return length == 0
                ? NONE
                : new Heading((short) Math.round(UNIT * dx / length), (short) Math.round(UNIT * dz / length));
    }

    /** The heading of a {@link Compass} direction. */
    public static Heading along(int direction) {
        return of(Compass.dx(direction), Compass.dz(direction));
    }

    /** Positive if it leads towards a side, and the greater the more squarely. */
    int towards(int side) {
        return x * Compass.dx(side) + z * Compass.dz(side);
    }
}
