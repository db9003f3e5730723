package dev.gipp.field;

import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;

/**
 * The part of a goal that lies in one tile: a segment, or a point if its ends are equal.
 *
 * @param goal the goal's number in its {@link Targets}
 */
public record GoalPiece(int goal, int node, GridPoint from, GridPoint to) {
    public static GoalPiece at(int goal, Place place) {
        return new GoalPiece(goal, place.node(), place.point(), place.point());
    }

    public boolean isPoint() {
        return from.equals(to);
    }

    public GridPoint nearest(GridPoint point) {
        return from.towards(to, Numbers.clamp(point.shareAlong(from, to), 0, 1));
    }

    /** The nearest point of the endless line through the piece. */
    public GridPoint footOnLine(GridPoint point) {
        return from.towards(to, point.shareAlong(from, to));
    }

    public double distance(double x, double z) {
        double share = Numbers.clamp(new GridPoint(x, z).shareAlong(from, to), 0, 1);
        double dx = from.x() + share * (to.x() - from.x()) - x;
        double dz = from.z() + share * (to.z() - from.z()) - z;
        return Math.sqrt(dx * dx + dz * dz);
    }
}
