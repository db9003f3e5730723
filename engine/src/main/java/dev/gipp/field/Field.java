package dev.gipp.field;

import dev.gipp.core.Vec3;
import dev.gipp.graph.Draper;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.Optional;

/** Every walkable tile's way to the nearest goal. Immutable, and safe to read from many threads. */
public interface Field {
    WalkGraph graph();

    /** What the way from the node's centre costs, in metres of ordinary ground at ordinary speed; infinity if there is none. */
    double distance(int node);

    /** The way from a place, for an agent whose best boost so far has this factor. */
    Optional<Route> route(Place start, double boost);

    /** A way that is quicker to find, and may be a few percent longer. */
    default Optional<Route> roughRoute(Place start) {
        return route(start, 1);
    }

    /** Whether a way ends in the node's tile. */
    default boolean isGoal(int node) {
        return route(Place.centre(graph(), node), 1)
                .map(Route::waypoints)
                .filter(way -> way.get(way.size() - 1).place().node() == node)
                .isPresent();
    }

    /** Where the way from the node's centre sets out for. A field that cannot tell cheaply gives none. */
    default Heading heading(int node) {
        return Heading.NONE;
    }

    /** The field for agents that take no notice of boosts, whose ways therefore never cross themselves. */
    default Field withoutBoosts() {
        return this;
    }

    /** The way from a point, after snapping it to the map. */
    default PathResult pathFrom(Vec3 start) {
        NavMap map = graph().map();
        Optional<Spot> spot = Spot.near(map, start);
        if (spot.isEmpty()) {
            return new PathResult.Missing(Spot.whyNone(map, "The start", start));
        }
        return route(Place.of(graph(), spot.get()), 1)
                .<PathResult>map(route -> Draper.drape(graph(), route))
                .orElseGet(() -> new PathResult.Missing(
                        "No walkable way leads from " + spot.get().point() + " to a goal."));
    }
}
