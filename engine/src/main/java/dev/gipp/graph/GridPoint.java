package dev.gipp.graph;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Spot;

/** A point as seen from above, in cells from the grid's origin. */
public record GridPoint(double x, double z) {
    /** Keeps a point off its tile's border, so that it is in that tile and no other. */
    public static final double HAIR = 4e-7;

    /** The part of a cell by which a line clears blocked tiles, so that rounding cannot put it inside one. */
    public static final double MARGIN = 1.0 / 128;

    public static GridPoint of(Grid grid, Spot spot) {
        return new GridPoint(
                        grid.gridX(spot.point().x()), grid.gridZ(spot.point().z()))
                .inside(spot.tile().x(), spot.tile().z(), HAIR);
    }

    /** The nearest point that is this far inside a column. */
    public GridPoint inside(int columnX, int columnZ, double inset) {
        return new GridPoint(
                Numbers.clamp(x, columnX + inset, columnX + 1 - inset),
                Numbers.clamp(z, columnZ + inset, columnZ + 1 - inset));
    }

    /** The point this share of the way to another. */
    public GridPoint towards(GridPoint other, double share) {
        return new GridPoint(x + share * (other.x - x), z + share * (other.z - z));
    }

    /** Twice the area of this point, a and b: positive if b lies to the right of the line through a, seen from above. */
    public double side(GridPoint a, GridPoint b) {
        return (a.x - x) * (b.z - z) - (a.z - z) * (b.x - x);
    }

    /** Where the foot of the perpendicular from this point lies on a line: 0 at a, and 1 at b. */
    public double shareAlong(GridPoint a, GridPoint b) {
        double dx = b.x - a.x;
        double dz = b.z - a.z;
        return dx == 0 && dz == 0 ? 0 : ((x - a.x) * dx + (z - a.z) * dz) / (dx * dx + dz * dz);
    }

    public double distance(GridPoint other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (z - other.z) * (z - other.z));
    }

    public Vec3 inWorld(Grid grid, double height) {
        return new Vec3(grid.worldX(x), height, grid.worldZ(z));
    }
}
