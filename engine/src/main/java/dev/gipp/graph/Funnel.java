package dev.gipp.graph;

import java.util.ArrayList;
import java.util.List;

/** The shortest line through a sequence of portals. */
public final class Funnel {
    /** An opening, with its ends as seen by someone walking through it. */
    public record Portal(Place left, Place right) {}

    private Funnel() {}

    /** The line's corners, with both of its ends. */
    public static List<Place> pull(Place start, List<Portal> portals, Place end) {
        List<Place> corners = new ArrayList<>(List.of(start));
        GridPoint apex = start.point();
        Place left = start;
        Place right = start;
        int leftIndex = -1;
        int rightIndex = -1;
        int index = 0;
        while (index <= portals.size()) {
            Portal portal = index < portals.size() ? portals.get(index) : new Portal(end, end);
            boolean rightNarrows = apex.side(right.point(), portal.right.point()) <= 0;
            boolean leftNarrows = apex.side(left.point(), portal.left.point()) >= 0;
            boolean turnsLeft = rightNarrows && apex.side(left.point(), portal.right.point()) < 0;
            if (turnsLeft || (leftNarrows && apex.side(right.point(), portal.left.point()) > 0)) {
                left = right = turnsLeft ? left : right;
                leftIndex = rightIndex = index = turnsLeft ? leftIndex : rightIndex;
                apex = left.point();
                corners.add(left);
            } else {
                right = rightNarrows ? portal.right : right;
                rightIndex = rightNarrows ? index : rightIndex;
                left = leftNarrows ? portal.left : left;
                leftIndex = leftNarrows ? index : leftIndex;
            }
            index++;
        }
        corners.add(end);
        return corners;
    }
}
