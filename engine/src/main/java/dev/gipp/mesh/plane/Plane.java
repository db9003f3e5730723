package dev.gipp.mesh.plane;

import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.SpatialIndex;

/** Small tests on points and segments as seen from above. */
public final class Plane {
    /** Twice an area, in square cells, that counts as none. */
    public static final double FLAT = 1e-7;

    private Plane() {}

    public static Envelope around(List<GridPoint> points, double margin) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.x(), point.z()));
        box.expandBy(margin);
        return box;
    }

    /** What may lie in the box. */
    public static <T> List<T> query(SpatialIndex index, Envelope box, Class<T> type) {
        List<T> found = new ArrayList<>();
        index.query(box, item -> found.add(type.cast(item)));
        return found;
    }

    public static GridPoint mean(List<GridPoint> points) {
        return new GridPoint(
                points.stream().mapToDouble(GridPoint::x).average().orElseThrow(),
                points.stream().mapToDouble(GridPoint::z).average().orElseThrow());
    }

    public static GridPoint nearestOnSegment(GridPoint point, GridPoint a, GridPoint b) {
        return a.towards(b, Numbers.clamp(point.shareAlong(a, b), 0, 1));
    }

    public static double distanceToSegment(GridPoint point, GridPoint a, GridPoint b) {
        return point.distance(nearestOnSegment(point, a, b));
    }

    /** Whether two segments cross inside both. */
    public static boolean cross(GridPoint a, GridPoint b, GridPoint c, GridPoint d) {
        return areOpposite(a.side(b, c), a.side(b, d)) && areOpposite(c.side(d, a), c.side(d, b));
    }

    private static boolean areOpposite(double one, double other) {
        return Math.min(one, other) < -FLAT && Math.max(one, other) > FLAT;
    }

    /** Whether a point that is not one of a segment's ends lies within a distance of it. */
    public static boolean grazes(GridPoint a, GridPoint b, GridPoint point, double distance) {
        return !point.equals(a) && !point.equals(b) && distanceToSegment(point, a, b) < distance;
    }

    /** By the even-odd rule. */
    public static boolean encloses(List<GridPoint> ring, GridPoint point) {
        boolean inside = false;
        for (int i = 0; i < ring.size(); i++) {
            GridPoint a = ring.get(i);
            GridPoint b = ring.get((i + 1) % ring.size());
            inside ^= (a.z() > point.z()) != (b.z() > point.z()) && (a.side(b, point) > 0) == (b.z() > a.z());
        }
        return inside;
    }

    /** The least width of a convex ring. */
    public static double width(List<GridPoint> ring) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
            GridPoint a = ring.get(i);
            GridPoint b = ring.get((i + 1) % ring.size());
            double farthest = Double.NEGATIVE_INFINITY;
            for (GridPoint point : ring) {
                farthest = Math.max(farthest, a.side(b, point));
            }
            least = Math.min(least, farthest / a.distance(b));
        }
        return least;
    }
}
