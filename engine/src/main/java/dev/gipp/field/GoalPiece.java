package dev.gipp.field;

import dev.gipp.core.Numbers;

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

    /** How far along the piece, from 0 at its start to 1 at its end, the foot of the perpendicular from x,z is. */
    private double share(double x, double z) {
        double dx = to.x() - from.x();
        double dz = to.z() - from.z();
        return isPoint() ? 0 : ((x - from.x()) * dx + (z - from.z()) * dz) / (dx * dx + dz * dz);
    }

    public GridPoint nearest(GridPoint point) {
        return from.towards(to, Numbers.clamp(share(point.x(), point.z()), 0, 1));
    }

    /** The nearest point of the endless line through the piece. */
    public GridPoint footOnLine(GridPoint point) {
        return from.towards(to, share(point.x(), point.z()));
    }

    public double distance(double x, double z) {
        double share = Numbers.clamp(share(x, z), 0, 1);
        double dx = from.x() + share * (to.x() - from.x()) - x;
        double dz = from.z() + share * (to.z() - from.z()) - z;
        return Math.sqrt(dx * dx + dz * dz);
    }
}
