package dev.gipp.graph;

import dev.gipp.core.IntList;
import dev.gipp.core.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Moves a shortest line, which touches the corners that it goes round, just clear of them. */
public final class WallClearance {
    /** The most that a corner is moved, as a share of the mean leg, so that a short or winding line hardly grows. */
    private static final double SHARE_OF_LEG = 1e-3;

    /** In cells. This much still shows in the six decimals of a metre that are printed. */
    private static final double LEAST_MARGIN = 1.0 / 4096;

    private WallClearance() {}

    /** The corners of a walk over ground of one cost, with its ends; empty if it cannot be walked. */
    public static Optional<List<Place>> of(WalkGraph graph, List<Route.Waypoint> walk) {
        WalkGraph even = graph.walledAtCostChanges();
        List<Place> exact = walk.stream().map(Route.Waypoint::place).toList();
        double meanLeg = IntStream.range(1, exact.size())
                .mapToDouble(i -> exact.get(i - 1).point().distance(exact.get(i).point()))
                .average()
                .orElse(0);
        double margin = Numbers.clamp(SHARE_OF_LEG * meanLeg, LEAST_MARGIN, GridPoint.MARGIN);
        List<Place> moved =
                walk.stream().map(corner -> moved(even, corner, margin)).toList();
        boolean isClear = IntStream.range(1, moved.size())
                .allMatch(i -> Double.isFinite(LineCost.of(even, moved.get(i - 1), moved.get(i))));
        return isClear ? Optional.of(moved) : pulledAfresh(even, graph, exact, margin);
    }

    /** A corner's own node is the tile to its south. */
    private static Place moved(WalkGraph graph, Route.Waypoint corner, double margin) {
        int node = corner.place().node();
        GridPoint point = corner.place().point().towards(corner.roomy(), margin / GridPoint.MARGIN);
        return new Place(point.z() < graph.z(node) ? graph.north(node) : node, point);
    }

    /** Slower, but it also clears the corners that the line grazes without bending. */
    private static Optional<List<Place>> pulledAfresh(
            WalkGraph even, WalkGraph graph, List<Place> line, double margin) {
        IntList tiles = new IntList();
        for (int i = 1; i < line.size(); i++) {
            if (!LineWalker.trace(even, line.get(i - 1), line.get(i), (node, enters, leaves) -> tiles.add(node))) {
                return Optional.empty();
            }
        }
        TautPath path = new TautPath(graph, line.get(0), margin);
        path.follow(tiles);
        return Optional.of(path.end(line.get(line.size() - 1).point()));
    }
}
