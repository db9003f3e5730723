package dev.gipp.crowd;

import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** A route, and which of its waypoints is next. Lengths are in cells, as seen from above. */
final class Itinerary {
    private final List<Route.Waypoint> waypoints;

    /** The length of the route from each waypoint on. */
    private final double[] rests;

    private int next;

    /** The next waypoint at which a link starts, or else the last one. */
    private int stop = -1;

    Itinerary(List<Route.Waypoint> waypoints) {
        this.waypoints = waypoints;
        rests = new double[waypoints.size()];
        for (int i = rests.length - 2; i >= 0; i--) {
            rests[i] = rests[i + 1]
                    + waypoints.get(i).roomy().distance(waypoints.get(i + 1).roomy());
        }
        findStop();
    }

    Route.Waypoint next() {
        return waypoints.get(next);
    }

    /** Whether the walker can head for the waypoint after the next, as far as to have passed the next by its radius. */
    boolean seesPastNext(Walker walker) {
        WalkGraph graph = walker.graph;
        GridPoint here = new GridPoint(walker.x, walker.z);
        GridPoint after = waypoints.get(next + 1).roomy();
        double onward = here.distance(after);
        double past = here.distance(next().roomy()) + walker.radius;
        int end = onward > 0
                ? LineWalker.walk(graph, walker.place(), here.towards(after, Math.min(1, past / onward)))
                : -1;
        // A line that is free may still lead under the stairs that the route climbs.
        return end >= 0
                && Math.abs(graph.height(end) - graph.height(next().place().node()))
                        < graph.map().agent().headroom() / 2;
    }

    /** For a next waypoint that is reached by a link. */
    Optional<OffMeshLink> linkToNext(WalkGraph graph) {
        return graph.map()
                .linkIndex()
                .between(
                        waypoints.get(next - 1).place().inWorld(graph),
                        next().place().inWorld(graph));
    }

    void passNext() {
        next++;
        findStop();
    }

    private void findStop() {
        while (stop < next || (hasLinkAhead() && !waypoints.get(stop + 1).jumped())) {
            stop++;
        }
    }

    boolean endsAtNext() {
        return next == waypoints.size() - 1;
    }

    boolean linkStartsAtNext() {
        return next == stop && hasLinkAhead();
    }

    /** Whether the next waypoint is a goal, a boost or the start of a link, which cannot be left out. */
    boolean mustVisitNext() {
        return next == stop || next().boost() != 1;
    }

    boolean hasLinkAhead() {
        return stop < waypoints.size() - 1;
    }

    /** Hands over the ends of the next link, and of each that follows within this gap, until the visitor returns false. */
    void forLinksAhead(double gap, BiPredicate<Place, Place> visitor) {
        int landing = stop;
        for (int start = stop; start < waypoints.size() - 1 && rests[landing] - rests[start] <= gap; start++) {
            if (waypoints.get(start + 1).jumped()) {
                landing = start + 1;
                if (!visitor.test(
                        waypoints.get(start).place(), waypoints.get(landing).place())) {
                    return;
                }
            }
        }
    }

    double fromNextToGoal() {
        return rests[next];
    }

    /** To the start of the next link, or to the goal if there is none. */
    double fromNextToStop() {
        return rests[next] - rests[stop];
    }
}
