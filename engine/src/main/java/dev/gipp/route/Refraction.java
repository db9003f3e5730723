package dev.gipp.route;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Portal;

/** Where a path crosses from one cost to another, by Snell's law. */
final class Refraction {
    private static final int BISECTIONS = 30;

    private Refraction() {}

    /** The portal's point on the cheapest way between two points, each with the cost of its leg. */
    static GridPoint at(Portal portal, GridPoint before, double costBefore, GridPoint after, double costAfter) {
        double footBefore = before.shareAlong(portal.left(), portal.right());
        double footAfter = after.shareAlong(portal.left(), portal.right());
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            GridPoint crossing = portal.left().towards(portal.right(), middle);
            boolean falling = costBefore * slope(middle - footBefore, before.distance(crossing))
                            + costAfter * slope(middle - footAfter, after.distance(crossing))
                    < 0;
            low = falling ? middle : low;
            high = falling ? high : middle;
        }
        return low == 0
                ? portal.left()
                : high == 1 ? portal.right() : portal.left().towards(portal.right(), low);
    }

    /** How fast the distance from a point grows along the portal, up to a constant factor. */
    private static double slope(double pastFoot, double distance) {
        return distance == 0 ? 0 : pastFoot / distance;
    }
}
