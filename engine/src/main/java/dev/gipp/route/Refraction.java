package dev.gipp.route;

import dev.gipp.field.GridPoint;
import dev.gipp.mesh.Portal;

/** Where a path crosses from one cost to another, by Snell's law. */
final class Refraction {
    private static final int BISECTIONS = 30;

    private Refraction() {}

    /** The portal's point on the cheapest way between two points, each with the cost of its leg. */
    static GridPoint at(Portal portal, GridPoint before, double costBefore, GridPoint after, double costAfter) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            boolean falling = costBefore * slope(portal, middle, before) + costAfter * slope(portal, middle, after) < 0;
            low = falling ? middle : low;
            high = falling ? high : middle;
        }
        return low == 0
                ? portal.left()
                : high == 1 ? portal.right() : portal.left().towards(portal.right(), low);
    }

    /** How fast the distance from a point grows along the portal, up to a constant factor. */
    private static double slope(Portal portal, double share, GridPoint point) {
        double distance = point.distance(portal.left().towards(portal.right(), share));
        return distance == 0 ? 0 : (share - point.shareAlong(portal.left(), portal.right())) / distance;
    }
}
