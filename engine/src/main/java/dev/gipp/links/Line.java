package dev.gipp.links;

import dev.gipp.core.Compass;

/** Goes along a straight line from the centre of a column, through columns that each share a side with the one before. */
final class Line {
    private final int sideX;
    private final int sideZ;

    /** In cells along the line: from one border between columns to the next, and from the start to the next border. */
    private final double strideX;

    private final double strideZ;
    private double nextX;
    private double nextZ;

    Line(double dx, double dz) {
        double length = Math.sqrt(dx * dx + dz * dz);
        sideX = dx < 0 ? Compass.WEST : Compass.EAST;
        sideZ = dz < 0 ? Compass.NORTH : Compass.SOUTH;
        strideX = length / Math.abs(dx);
        strideZ = length / Math.abs(dz);
        nextX = strideX / 2;
        nextZ = strideZ / 2;
    }

    /** How far along the line the present column ends. */
    double exit() {
        return nextX <= nextZ ? nextX : nextZ;
    }

    /** Moves on, and returns the side that it left by. */
    int advance() {
        if (nextX <= nextZ) {
            nextX += strideX;
            return sideX;
        }
        nextZ += strideZ;
        return sideZ;
    }
}
