package dev.gipp.links;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;

/**
 * A way between two tiles in one direction or both, before or after its links are known.
 *
 * @param forth whether it leads from the start to the end
 */
record Hop(
        Foothold from,
        Foothold to,
        Vec3 start,
        Vec3 end,
        boolean forth,
        boolean back,
        boolean isAtCorner,
        List<OffMeshLink> links) {
    /** Two ends stand for each other if the walk between them is no longer than this factor on their distance, plus these metres. */
    private static final double WINDING = 1.3;

    private static final double WINDING_EXTRA = 0.5;

    /** At a corner, links keep this many times as far apart. */
    private static final double AT_CORNERS = 1.5;

    /** Metres along a ledge: the least between two links of one chunk, and of two chunks. */
    static final double SPACING = 1.9;

    static final double SPACING_AT_BORDERS = 1.3;

    /** No walk that is looked for between two ends is longer, in metres. */
    static final double LONGEST_WALK = WINDING * 2 * AT_CORNERS * SPACING + WINDING_EXTRA;

    /** Whether another leads wherever this does, from so near by that this adds nothing. */
    boolean isServedBy(Hop other, NavMap map, double spacing) {
        return isServedAsItLies(other, map, spacing)
                || (isNear(other.end, other.start, spacing)
                        && isServedAsItLies(
                                new Hop(
                                        other.to,
                                        other.from,
                                        other.end,
                                        other.start,
                                        other.back,
                                        other.forth,
                                        other.isAtCorner,
                                        other.links),
                                map,
                                spacing));
    }

    private boolean isServedAsItLies(Hop other, NavMap map, double spacing) {
        return (other.forth || !forth)
                && (other.back || !back)
                && isNear(other.start, other.end, spacing)
                && walks(map, from, other.from)
                && walks(map, to, other.to);
    }

    private boolean isNear(Vec3 otherStart, Vec3 otherEnd, double spacing) {
        double most = 2 * spacing * (isAtCorner ? AT_CORNERS : 1);
        return Math.abs(start.x() - otherStart.x()) < most
                && Math.abs(start.z() - otherStart.z()) < most
                && start.minus(otherStart).length() + end.minus(otherEnd).length() < most;
    }

    private static boolean walks(NavMap map, Foothold one, Foothold other) {
        return Walks.within(
                map,
                one,
                other,
                WINDING * one.distance(other) + WINDING_EXTRA / map.grid().cell());
    }
}
