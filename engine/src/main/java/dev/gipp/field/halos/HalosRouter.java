package dev.gipp.field.halos;

import dev.gipp.field.GoalPiece;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.TautPath;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Compass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows a HALOS field's directions from one place to its goal, and pulls each stretch between links taut. */
final class HalosRouter {
    private final HalosField field;
    private final WalkGraph graph;
    private final List<Route.Waypoint> waypoints = new ArrayList<>();

    /** Summed afresh, in cells, so that the rounding of the integer weights does not show in it. */
    private double cost;

    HalosRouter(HalosField field) {
        this.field = field;
        this.graph = field.graph();
    }

    Route route(Place start, Map<Integer, List<GoalPiece>> goalsByNode) {
        waypoints.add(Route.Waypoint.at(start));
        TautPath path = new TautPath(graph, start);
        int node = descend(start.node(), path);
        for (Optional<Jump> jump = field.jumpFrom(node); jump.isPresent(); jump = field.jumpFrom(node)) {
            addCorners(path.end(jump.get().from().point()));
            waypoints.add(Route.Waypoint.after(jump.get()));
            cost += jump.get().length();
            path = new TautPath(graph, jump.get().to());
            node = descend(jump.get().to().node(), path);
        }
        GridPoint centre = Place.centre(graph, node).point();
        Optional<GoalPiece> reached = nearest(goalsByNode.getOrDefault(node, List.of()).stream(), centre);
        addCorners(path.end(
                reached.map(piece -> piece.nearest(centre)).orElse(node == start.node() ? start.point() : centre)));
        reached.filter(piece -> !piece.isPoint()).ifPresent(piece -> slideAlong(piece, goalsByNode));
        return new Route(
                waypoints,
                cost * graph.map().grid().cell(),
                reached.map(GoalPiece::goal).orElse(-1));
    }

    /** Walks down to a goal or to the start of a link, and returns that node. */
    private int descend(int from, TautPath path) {
        int node = from;
        for (int direction = field.direction(node); direction >= 0; direction = field.direction(node)) {
            int next = graph.neighbour(node, direction);
            cost += (graph.cost(node) + graph.cost(next)) / 2 * (Compass.isDiagonal(direction) ? Math.sqrt(2) : 1);
            path.step(next);
            node = next;
        }
        return node;
    }

    private void addCorners(List<Place> corners) {
        corners.stream().skip(1).map(Route.Waypoint::at).forEach(waypoints::add);
    }

    private static Optional<GoalPiece> nearest(Stream<GoalPiece> pieces, GridPoint point) {
        return pieces.min(Comparator.comparingDouble(piece -> piece.distance(point.x(), point.z())));
    }

    /** Eight directions meet a slanted segment at a slant; the last leg goes to its nearest point instead, if that is in sight. */
    private void slideAlong(GoalPiece reached, Map<Integer, List<GoalPiece>> goalsByNode) {
        Place corner = waypoints.get(waypoints.size() - 2).place();
        GridPoint foot = reached.footOnLine(corner.point());
        int node = graph.costs().size() == 1 ? LineWalker.walk(graph, corner, foot) : -1;
        if (goalsByNode.getOrDefault(node, List.of()).stream()
                .anyMatch(piece ->
                        piece.goal() == reached.goal() && piece.distance(foot.x(), foot.z()) < GridPoint.MARGIN)) {
            waypoints.set(
                    waypoints.size() - 1,
                    Route.Waypoint.at(new Place(node, foot.inside(graph.x(node), graph.z(node), GridPoint.HAIR))));
        }
    }
}
