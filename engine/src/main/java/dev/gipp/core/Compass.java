package dev.gipp.core;

/**
 * The eight directions, as small ints for hot loops and shaders. East is +X and south is +Z. The four sides come
 * first; diagonal {@code 4 + side} lies between that side and the next.
 */
public final class Compass {
    public static final int EAST = 0;
    public static final int SOUTH = 1;
    public static final int WEST = 2;
    public static final int NORTH = 3;
    public static final int SOUTH_EAST = 4;
    public static final int SOUTH_WEST = 5;
    public static final int NORTH_WEST = 6;
    public static final int NORTH_EAST = 7;
    public static final int SIDES = 4;
    public static final int DIRECTIONS = 8;

    // Two bits for each direction, from the right: its step plus one. Unlike an array, these fold into constants.
    private static final int DX = 0b10_00_00_10_01_00_01_10;
    private static final int DZ = 0b00_00_10_10_00_01_10_01;

    private Compass() {}

    public static int dx(int direction) {
        return (DX >> (2 * direction) & 3) - 1;
    }

    public static int dz(int direction) {
        return (DZ >> (2 * direction) & 3) - 1;
    }

    public static int opposite(int direction) {
        return direction ^ 2;
    }

    public static boolean isDiagonal(int direction) {
        return direction >= SIDES;
    }
}
