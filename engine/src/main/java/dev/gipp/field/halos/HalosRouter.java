package dev.gipp.field.halos;

import dev.gipp.field.GoalPiece;
import dev.gipp.field.refraction.Refractor;
import dev.gipp.field.refraction.Stretch;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives a HALOS field's routes. On ground of one cost they are the shortest there are. Elsewhere the field's own way is
 * improved, and competes with the shortest that keeps to the start's ground. Safe for many threads.
 */
final class HalosRouter {
    /** A new end moves the last crossing, which moves the best end on an exit line again, by less each time. */
    private static final int MOST_REROUTES = 4;

    /** A new way must gain this share of the cost to be worth refracting. */
    private static final double WORTHWHILE = 2e-4;

    private final HalosField field;
    private final WalkGraph graph;
    private final List<GoalPiece> goals;
    private final EvenWays evenWays;

    HalosRouter(HalosField field, WalkGraph graph, List<GoalPiece> goals, EvenWays evenWays) {
        this.field = field;
        this.graph = graph;
        this.goals = goals;
        this.evenWays = evenWays;
    }

    /** The route from a place that the field has reached. Its cost is the field's, whichever way it goes. */
    Route route(Place start) {
        Descent descent = new Descent(field, start);
        return evenWays.straight(start)
                .orElseGet(() -> cheapest(start, descent))
                .asRoute(descent.cost());
    }

    /** The straight line, or else the field's own way pulled taut. */
    Route roughRoute(Place start) {
        Descent descent = new Descent(field, start);
        return evenWays.straight(start).orElseGet(() -> descent.taut(goals)).asRoute(descent.cost());
    }

    private Way cheapest(Place start, Descent descent) {
        Optional<Way> even = evenWays.toGoal(start).map(way -> graph.costs().size() == 1 ? way : refracted(way));
        if (even.isPresent() && !descent.changesCost()) {
            return even.get();
        }
        Way mixed = improved(descent.taut(goals), start);
        return even.filter(way -> way.cost(graph) <= mixed.cost(graph)).orElse(mixed);
    }

    private Way refracted(Way way) {
        return way.withEachWalk(walk -> Refractor.refract(graph, walk));
    }

    private Way improved(Way taut, Place start) {
        Way best = refracted(taut);
        for (int round = 0; round < MOST_REROUTES; round++) {
            Way other = rerouted(best, start, round == 0);
            if (other.cost(graph) >= best.cost(graph) * (1 - WORTHWHILE)) {
                break;
            }
            best = refracted(other);
        }
        return best;
    }

    /**
     * The way with the same crossings from cost to cost, and the shortest way to any goal after the last of them.
     *
     * @param everyStretch whether to search between the crossings too
     */
    private Way rerouted(Way way, Place start, boolean everyStretch) {
        List<List<Stretch>> cut =
                way.walks().stream().map(walk -> Stretch.of(graph, walk)).toList();
        int lastMixed = cut.size() - 1;
        while (lastMixed > 0 && cut.get(lastMixed).size() == 1) {
            lastMixed--;
        }
        List<List<Place>> walks = new ArrayList<>();
        for (List<Stretch> stretches : cut) {
            List<Place> walk = new ArrayList<>();
            for (int i = 0; i < stretches.size(); i++) {
                Optional<Way> rest = walks.size() == lastMixed && i == stretches.size() - 1
                        ? evenWays.toGoal(stretches.get(i).from())
                        : Optional.empty();
                if (rest.isPresent()) {
                    List<List<Place>> onward = rest.get().walks();
                    walk.addAll(onward.get(0));
                    walks.add(walk);
                    walks.addAll(onward.subList(1, onward.size()));
                    return new Way(walks, rest.get().goal());
                }
                List<Place> line = stretches.get(i).taut(graph);
                walk.addAll(everyStretch ? evenWays.shortened(line, start) : line);
            }
            walks.add(walk);
        }
        return new Way(walks, way.goal());
    }
}
