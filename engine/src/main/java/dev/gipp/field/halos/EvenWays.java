package dev.gipp.field.halos;

import dev.gipp.core.Lazy;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.sweep.CornerMap;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineCost;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The shortest any-angle ways that never walk from one cost onto another. Eight directions overrate a way by up to 8%, and
 * more where it winds, so a field may pass an obstacle on the wrong side or choose the wrong goal. But it never underrates
 * one, so its distances tell a search over corners which rays to drop.
 */
final class EvenWays {
    /** The farthest that a point of a tile is from its centre, rounded up. */
    private static final double HALF_DIAGONAL = 0.71;

    /** Allows for the rounding of the field's weights. */
    private static final double ROUNDING = 1.001;

    /** A way that some other ground beats by less than the error of eight directions may yet be the best that is found. */
    private static final double EIGHT_WAY_ERROR = 1.09;

    /** Except in winding passages a few cells wide, a way costs at least this share of its 8-connected distance. */
    private static final double LEAST_SHARE = 0.85;

    /** A field for so few starts searches an ellipse for each, and not the whole disc that it has reached. */
    private static final int FEW_STARTS = 3;

    private final HalosField field;
    private final WalkGraph graph;
    private final List<GoalPiece> goals;

    /** The most by which a way's goal and links can lie off the tile centres that the field measures between. */
    private final double offCentre;

    /** Found for the first start that needs it, and shared by all. */
    private final Lazy<CornerMap> shared = new Lazy<>(this::searchForAll);

    private final boolean sharesSearch;

    /** The factor on the field's distance at which a ray is dropped. */
    private final double allowance;

    private final double leastCost;

    EvenWays(HalosField field, WalkGraph graph, List<GoalPiece> goals, int starts) {
        this.field = field;
        this.graph = graph;
        this.goals = goals;
        sharesSearch = starts == 0 || starts > FEW_STARTS;
        allowance = graph.costs().size() == 1 ? ROUNDING : EIGHT_WAY_ERROR;
        leastCost = graph.leastCost();
        double atGoal = goals.stream()
                .mapToDouble(piece -> graph.cost(piece.node()))
                .max()
                .orElse(0);
        double atLinks = graph.jumps().stream()
                .mapToDouble(jump -> offCentre(jump.from()) + offCentre(jump.to()))
                .sum();
        offCentre = HALF_DIAGONAL * atGoal + atLinks;
    }

    private double offCentre(Place end) {
        return graph.cost(end.node())
                * end.point().distance(Place.centre(graph, end.node()).point());
    }

    private CornerMap searchForAll() {
        return new CornerMap(graph, goals, graph.jumps(), node -> limit(node, allowance));
    }

    private CornerMap searchFor(Place start, double bound) {
        return new CornerMap(graph, goals, graph.jumps(), node -> {
            double rest = leastCost * Place.centre(graph, node).point().distance(start.point());
            return Math.min(limit(node, allowance), bound - rest + 2 * HALF_DIAGONAL * graph.cost(node));
        });
    }

    private double limit(int node, double factor) {
        return factor * field.cells(node) + offCentre + 2 * HALF_DIAGONAL * graph.cost(node);
    }

    /** The straight line to the nearest goal, if it is in sight and no other way can be cheaper. This needs no search. */
    Optional<Way> straight(Place start) {
        GridPoint point = start.point();
        double cost = graph.cost(start.node());
        if (goals.isEmpty() || cost > leastCost) {
            return Optional.empty();
        }
        GoalPiece nearest = goals.get(0);
        for (GoalPiece piece : goals) {
            if (piece.distance(point.x(), point.z()) < nearest.distance(point.x(), point.z())) {
                nearest = piece;
            }
        }
        Place end = Place.inside(graph, nearest.node(), nearest.nearest(point), GridPoint.HAIR);
        return LineCost.of(graph, start, end) <= cost * point.distance(end.point()) * (1 + 1e-9)
                ? Optional.of(new Way(List.of(List.of(start, end)), nearest.goal()))
                : Optional.empty();
    }

    /** The way to the nearest goal, unless the field knows a cheaper one over other ground. */
    Optional<Way> toGoal(Place start) {
        if (goals.isEmpty()) {
            return Optional.empty();
        }
        double bound = limit(start.node(), ROUNDING);
        CornerMap corners = sharesSearch ? shared.get() : searchFor(start, bound);
        return corners.from(start, bound).flatMap(route -> Way.clearOfWalls(graph, route));
    }

    /**
     * A shorter line between the ends of one that stays on ground of one cost, or else that line.
     *
     * @param start where the whole way starts. The field is read no farther out, since it may have stopped there.
     */
    List<Place> shortened(List<Place> line, Place start) {
        Place from = line.get(0);
        Place to = line.get(line.size() - 1);
        double groundCost = graph.cost(from.node());
        double bound = LineCost.along(graph, line) / ROUNDING;
        if (bound <= groundCost * from.point().distance(to.point())) {
            return line;
        }
        CornerMap map = new CornerMap(graph, List.of(GoalPiece.at(0, from)), List.of(), node -> {
            double direct = groundCost * Place.centre(graph, node).point().distance(to.point());
            double downhill = Math.min(field.cells(node), field.cells(start.node()))
                    - Math.min(field.cells(to.node()), field.cells(start.node()));
            return bound - Math.max(direct, LEAST_SHARE * downhill) + 4 * HALF_DIAGONAL * groundCost;
        });
        return map.from(to, bound)
                .flatMap(route -> Way.clearOfWalls(graph, route))
                .map(way -> reversed(way.walks().get(0)))
                .orElse(line);
    }

    private static List<Place> reversed(List<Place> line) {
        List<Place> back = new ArrayList<>(line);
        Collections.reverse(back);
        return back;
    }
}
