package dev.gipp.field.halos;

import dev.gipp.graph.Jump;
import dev.gipp.graph.LineCost;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import dev.gipp.graph.WallClearance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A route while it is being improved.
 *
 * @param walks the corners of each part that is walked, with its ends; a link leads from each to the next
 * @param goal the goal's number; -1 when fleeing
 */
record Way(List<List<Place>> walks, int goal) {
    /** A route that may touch walls, moved clear of them; empty in the rare case that it cannot be walked. */
    static Optional<Way> clearOfWalls(WalkGraph graph, Route route) {
        List<List<Place>> walks = new ArrayList<>();
        List<Route.Waypoint> waypoints = route.waypoints();
        for (int first = 0, end = 1; end <= waypoints.size(); end++) {
            if (end == waypoints.size() || waypoints.get(end).jumped()) {
                Optional<List<Place>> walk = WallClearance.of(graph, waypoints.subList(first, end));
                if (walk.isEmpty()) {
                    return Optional.empty();
                }
                walks.add(walk.get());
                first = end;
            }
        }
        return Optional.of(new Way(walks, route.goal()));
    }

    Way withEachWalk(UnaryOperator<List<Place>> change) {
        return new Way(walks.stream().map(change).toList(), goal);
    }

    /** What it costs to follow, in cells of ordinary ground. */
    double cost(WalkGraph graph) {
        double cost = LineCost.along(graph, walks.get(0));
        for (int i = 1; i < walks.size(); i++) {
            List<Place> before = walks.get(i - 1);
            int linkStart = before.get(before.size() - 1).node();
            cost += graph.jumpsTo(walks.get(i).get(0).node()).stream()
                    .filter(jump -> jump.from().node() == linkStart)
                    .mapToDouble(Jump::cost)
                    .min()
                    .orElseThrow();
            cost += LineCost.along(graph, walks.get(i));
        }
        return cost;
    }

    Route asRoute(double cost) {
        List<Route.Waypoint> waypoints = new ArrayList<>();
        for (List<Place> walk : walks) {
            waypoints.add(new Route.Waypoint(walk.get(0), walk.get(0).point(), !waypoints.isEmpty(), 1));
            walk.stream().skip(1).map(Route.Waypoint::at).forEach(waypoints::add);
        }
        return new Route(waypoints, cost, goal);
    }
}
