package dev.gipp.graph;

import dev.gipp.core.Profile;
import dev.gipp.navmap.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays a route onto the ground. */
public final class Draper {
    /** How far, in metres, the ground may be above or below the line before a point is added. */
    private static final double HEIGHT_TOLERANCE = 0.25;

    /** A point that is this many cells or less off the line through its neighbours is no corner. */
    private static final double STRAIGHT = 10 * GridPoint.HAIR;

    private record Sample(GridPoint point, double height) {}

    private final WalkGraph graph;
    private final List<Sample> kept = new ArrayList<>();

    /** The ground since the last corner, which is the first of them. */
    private final List<Sample> straight = new ArrayList<>();

    private Draper(WalkGraph graph) {
        this.graph = graph;
    }

    public static PathResult.Found drape(WalkGraph graph, Route route) {
        Draper draper = new Draper(graph);
        List<Route.Waypoint> waypoints = route.waypoints();
        List<Integer> links = new ArrayList<>();
        draper.startAt(waypoints.get(0).place());
        for (int i = 1; i < waypoints.size(); i++) {
            Route.Waypoint here = waypoints.get(i);
            if (here.jumped()) {
                links.add(draper.kept.size() - 1);
                draper.startAt(here.place());
                continue;
            }
            draper.walk(waypoints.get(i - 1).place(), here.place());
            Route.Waypoint next = i + 1 < waypoints.size() ? waypoints.get(i + 1) : null;
            if (next == null
                    || next.jumped()
                    || here.boost() != 1
                    || draper.turnsAt(here.place().point(), next.place().point())) {
                draper.keepSlopeChanges();
            }
        }
        if (draper.kept.size() == 1) {
            draper.kept.add(draper.kept.get(0));
        }
        Grid grid = graph.map().grid();
        return new PathResult.Found(
                draper.kept.stream()
                        .map(sample -> sample.point.inWorld(grid, sample.height))
                        .toList(),
                route.cost(),
                route.goal(),
                links);
    }

    private void startAt(Place place) {
        kept.add(new Sample(place.point(), graph.height(place.node())));
        straight.clear();
        straight.add(kept.get(kept.size() - 1));
    }

    private boolean turnsAt(GridPoint point, GridPoint after) {
        GridPoint before = straight.get(0).point;
        double direct = before.distance(after);
        boolean turnsBack = Math.max(before.distance(point), point.distance(after)) > direct + STRAIGHT;
        return turnsBack || Math.abs(before.side(point, after)) > STRAIGHT * direct;
    }

    /** Adds a sample from the middle of each tile that the line passes through, and one from its end. */
    private void walk(Place from, Place to) {
        double length = from.point().distance(to.point());
        if (!graph.isFlat()) {
            LineWalker.walk(graph, from, to.point(), (node, enters, leaves) -> {
                if (enters > 0 && leaves < 1 && (leaves - enters) * length > STRAIGHT) {
                    straight.add(
                            new Sample(from.point().towards(to.point(), (enters + leaves) / 2), graph.height(node)));
                }
            });
        }
        if (length > STRAIGHT) {
            straight.add(new Sample(to.point(), graph.height(to.node())));
        }
    }

    /** Keeps the points where the straight stretch's slope changes, and starts the next stretch. */
    private void keepSlopeChanges() {
        GridPoint start = straight.get(0).point;
        List<Profile.Sample> profile = straight.stream()
                .map(sample -> new Profile.Sample(start.distance(sample.point), sample.height, HEIGHT_TOLERANCE))
                .toList();
        Arrays.stream(Profile.thin(profile)).mapToObj(straight::get).forEach(kept::add);
        straight.subList(0, straight.size() - 1).clear();
    }
}
