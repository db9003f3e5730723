package dev.gipp.field.opm;

import dev.gipp.field.GoalPiece;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import org.jspecify.annotations.Nullable;

/**
 * Something that tiles head straight for, with the rest of the way from there: a goal, a corner, the start of a link,
 * or a boost.
 *
 * @param apex where it is; only a piece of a goal segment has a length
 * @param distance the rest of the way, in the cells that one could walk in the same time at this field's speed
 * @param next what comes after it, or null at a goal
 * @param jump the link to take from here, before heading for the next
 * @param boost the factor that is picked up here, or 1
 */
record Cone(
        GoalPiece apex,
        GridPoint roomy,
        double distance,
        @Nullable Cone next,
        @Nullable Jump jump,
        double boost) {
    static Cone ofGoal(GoalPiece piece) {
        return new Cone(piece, piece.from(), 0, null, null, 1);
    }

    /** A cone at a place from which this one is the way on. */
    Cone before(Place place, GridPoint clear, double rest, @Nullable Jump link, double factor) {
        return new Cone(GoalPiece.at(apex.goal(), place), clear, rest, this, link, factor);
    }

    double distanceFrom(GridPoint point) {
        return distance + apex.distance(point.x(), point.z());
    }

    /** The point of the apex that someone at this point heads for. */
    Place target(GridPoint from) {
        return new Place(apex.node(), apex.nearest(from));
    }

    // The generated methods would follow the whole chain of cones.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
