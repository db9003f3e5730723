package dev.gipp.field;

import java.util.ArrayList;
import java.util.List;

/** The shortest line through a sequence of portals. */
final class Funnel {
    /** An opening, with its ends as seen by someone walking through it. */
    record Portal(GridPoint left, GridPoint right) {}

    private Funnel() {}

    /** The line's corners, with both of its ends. */
    static List<GridPoint> pull(GridPoint start, List<Portal> portals, GridPoint end) {
        List<GridPoint> corners = new ArrayList<>(List.of(start));
        GridPoint apex = start;
        GridPoint left = start;
        GridPoint right = start;
        int leftIndex = -1;
        int rightIndex = -1;
        int index = 0;
        while (index <= portals.size()) {
            Portal portal = index < portals.size() ? portals.get(index) : new Portal(end, end);
            boolean rightNarrows = apex.side(right, portal.right) <= 0;
            boolean leftNarrows = apex.side(left, portal.left) >= 0;
            boolean turnsLeft = rightNarrows && apex.side(left, portal.right) < 0;
            if (turnsLeft || (leftNarrows && apex.side(right, portal.left) > 0)) {
                apex = turnsLeft ? left : right;
                index = turnsLeft ? leftIndex : rightIndex;
                corners.add(apex);
                left = right = apex;
                leftIndex = rightIndex = index;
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
