package dev.gipp.field;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Spot;

/** A point as seen from above, in cells from the grid's origin. */
public record GridPoint(double x, double z) {
    /** Keeps a point off its tile's border, so that it is in that tile and no other. */
    static final double HAIR = 1e-6;

    public static GridPoint of(Grid grid, Spot spot) {
        return new GridPoint(
                        grid.gridX(spot.point().x()), grid.gridZ(spot.point().z()))
                .inside(spot.tile().x(), spot.tile().z(), HAIR);
    }

    /** The nearest point that is this far inside a column. */
    GridPoint inside(int columnX, int columnZ, double inset) {
        return new GridPoint(
                Numbers.clamp(x, columnX + inset, columnX + 1 - inset),
                Numbers.clamp(z, columnZ + inset, columnZ + 1 - inset));
    }

    /** Twice the area of this point, a and b: positive if b lies to the right of the line through a, seen from above. */
    double side(GridPoint a, GridPoint b) {
        return (a.x - x) * (b.z - z) - (a.z - z) * (b.x - x);
    }

    public double distance(GridPoint other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (z - other.z) * (z - other.z));
    }
}
