package dev.gipp.field.sweep;

import dev.gipp.core.Compass;
import dev.gipp.field.GoalPiece;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
public record Cone(
        GoalPiece apex,
        GridPoint roomy,
        double distance,
        @Nullable Cone next,
        @Nullable Jump jump,
        double boost) {
    static Cone ofGoal(GoalPiece piece) {
        return new Cone(piece, piece.from(), 0, null, null, 1);
    }

    /** A beam from each piece of a segment, then a fan from each point, and from each place where a segment stops. */
    public static List<Cone> ofGoals(WalkGraph graph, List<GoalPiece> pieces) {
        Set<GoalPiece> ends = new LinkedHashSet<>();
        for (GoalPiece piece : pieces) {
            Stream.of(piece.from(), piece.to())
                    .forEach(end -> ends.add(GoalPiece.at(piece.goal(), new Place(piece.node(), end))));
        }
        Set<GoalPiece> starts = pieces.stream()
                .filter(piece -> !piece.isPoint())
                .map(piece -> GoalPiece.at(piece.goal(), new Place(piece.node(), piece.from())))
                .collect(Collectors.toSet());
        for (GoalPiece piece : pieces) {
            for (int side = 0; side < Compass.SIDES && !piece.isPoint(); side++) {
                int next = graph.isOpen(piece.node(), side) ? graph.neighbour(piece.node(), side) : -1;
                GoalPiece continuation = GoalPiece.at(piece.goal(), new Place(next, piece.to()));
                if (starts.contains(continuation)) {
                    ends.removeAll(
                            List.of(continuation, GoalPiece.at(piece.goal(), new Place(piece.node(), piece.to()))));
                }
            }
        }
        Stream<GoalPiece> fans = ends.stream()
                .map(end -> GoalPiece.at(
                        end.goal(),
                        new Place(
                                end.node(),
                                end.from().inside(graph.x(end.node()), graph.z(end.node()), GridPoint.HAIR))));
        return Stream.concat(pieces.stream().filter(piece -> !piece.isPoint()), fans)
                .map(Cone::ofGoal)
                .toList();
    }

    /** A cone at a place from which this one is the way on. */
    public Cone before(Place place, GridPoint clear, double rest, @Nullable Jump link, double factor) {
        return new Cone(GoalPiece.at(apex.goal(), place), clear, rest, this, link, factor);
    }

    public double distanceFrom(GridPoint point) {
        return distance + apex.distance(point.x(), point.z());
    }

    /** The point of the apex that someone at this point heads for. */
    public Place target(GridPoint from) {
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
