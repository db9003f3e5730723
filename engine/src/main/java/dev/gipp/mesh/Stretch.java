package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.plane.Plane;

/**
 * Some of a border's traced points, and the straight line that stands for them. Along a wall, the line touches the points
 * from the region's side, so it is nowhere nearer to the wall than they are:
 *
 * <pre>
 *              region
 *   -------o-------o-----------   line
 *       o      o       o   o
 *     o         wall         o
 * </pre>
 *
 * @param first the index of its first point; in a loop, indices go on past the end
 * @param from with {@code to}, two points of the line, which has the region on its positive side
 */
record Stretch(Border border, int first, int last, GridPoint from, GridPoint to) {
    /** In cells. */
    static final double ON_LINE = 1e-7;

    private static final int MOST_TILTS = 32;

    static Stretch of(Border border, int first, int last) {
        Stretch chord = new Stretch(border, first, last, border.at(first), border.at(last));
        return border.shared || last == first + 1 ? chord : chord.restingOnPoints();
    }

    /** Tilts the line onto the innermost point again and again, until it lies on the side of the hull over the pivot. */
    private Stretch restingOnPoints() {
        // The ends of an open border cannot move, so the line must pass through them.
        double pivot = border.isFixed(first) ? ON_LINE : border.isFixed(last) ? 1 - ON_LINE : 0.5;
        Stretch line = this;
        for (int tilt = 0; tilt < MOST_TILTS; tilt++) {
            GridPoint innermost = line.innermost();
            if (line.depthOf(innermost) <= ON_LINE) {
                return line;
            }
            line = innermost.shareAlong(from, to) < pivot
                    ? new Stretch(border, first, last, innermost, line.to)
                    : new Stretch(border, first, last, line.from, innermost);
        }
        return new Stretch(border, first, last, from, from);
    }

    private GridPoint innermost() {
        GridPoint innermost = from;
        double most = 0;
        for (int i = first; i <= last; i++) {
            double side = from.side(to, border.at(i));
            if (side > most) {
                most = side;
                innermost = border.at(i);
            }
        }
        return innermost;
    }

    /** How far a point lies on the region's side of the line. It is NaN if no line was found. */
    double depthOf(GridPoint point) {
        return from.side(to, point) / from.distance(to);
    }

    /** The nearest point of the line. */
    GridPoint footOf(GridPoint point) {
        return Math.abs(depthOf(point)) <= ON_LINE ? point : from.towards(to, point.shareAlong(from, to));
    }

    /** Where the outline turns into the next stretch: as near to their common point as is safe for both. */
    GridPoint cornerWith(Stretch next) {
        GridPoint common = border.at(last);
        GridPoint own = footOf(common);
        if (next.depthOf(own) >= -ON_LINE) {
            return own;
        }
        GridPoint other = next.footOf(common);
        if (depthOf(other) >= -ON_LINE) {
            return other;
        }
        double atFrom = next.depthOf(from);
        return from.towards(to, atFrom / (atFrom - next.depthOf(to)));
    }

    boolean canSplit() {
        return last > first + 1;
    }

    /** Of the points between two, the index of the one that is farthest from the segment that joins them. */
    static int apex(Border border, int first, int last) {
        int apex = first + 1;
        double most = 0;
        for (int i = first + 1; i < last; i++) {
            double distance = Plane.distanceToSegment(border.at(i), border.at(first), border.at(last));
            if (distance > most) {
                most = distance;
                apex = i;
            }
        }
        return apex;
    }
}
