package dev.gipp.field;

import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cuts a goal segment into the pieces that lie on walkable tiles. */
final class SegmentPieces {
    /** A segment along a border between tiles lies on both, whatever rounding did to it. */
    private static final double ON_BORDER = 1e-7;

    private final WalkGraph graph;
    private final Targets.Segment segment;
    private final int goal;
    private final GridPoint from;
    private final GridPoint to;

    private SegmentPieces(WalkGraph graph, Targets.Segment segment, int goal) {
        Grid grid = graph.map().grid();
        this.graph = graph;
        this.segment = segment;
        this.goal = goal;
        this.from = new GridPoint(
                tidy(grid.gridX(segment.from().x())),
                tidy(grid.gridZ(segment.from().z())));
        this.to = new GridPoint(
                tidy(grid.gridX(segment.to().x())), tidy(grid.gridZ(segment.to().z())));
    }

    private static double tidy(double cells) {
        return Math.abs(cells - Math.rint(cells)) < ON_BORDER ? Math.rint(cells) : cells;
    }

    /**
     * The pieces within a metre above or below the ground. A segment that has none, such as the very edge of a platform,
     * snaps point by point instead.
     */
    static List<GoalPiece> of(WalkGraph graph, Targets.Segment segment, int goal) {
        SegmentPieces cutter = new SegmentPieces(graph, segment, goal);
        List<GoalPiece> pieces = cutter.cut();
        return pieces.isEmpty() ? cutter.snap() : pieces;
    }

    private List<GoalPiece> cut() {
        List<GoalPiece> pieces = new ArrayList<>();
        Grid grid = graph.map().grid();
        int endRow = (int) Math.min(grid.depth() - 1, Math.max(from.z(), to.z()));
        for (int z = (int) Math.max(0, Math.min(from.z(), to.z()) - 1); z <= endRow; z++) {
            Share row = Share.ALL.within(from.z(), to.z(), z, z + 1);
            double a = from.towards(to, row.start).x();
            double b = from.towards(to, row.end).x();
            int endColumn = row.isEmpty() ? -1 : (int) Math.min(grid.width() - 1, Math.max(a, b));
            for (int x = (int) Math.max(0, Math.min(a, b) - 1); x <= endColumn; x++) {
                addPiece(x, z, row.within(from.x(), to.x(), x, x + 1), pieces);
            }
        }
        return pieces;
    }

    private void addPiece(int x, int z, Share share, List<GoalPiece> pieces) {
        if (share.isEmpty() || (share.end - share.start) * from.distance(to) < ON_BORDER) {
            return;
        }
        double height = pointAt((share.start + share.end) / 2).y();
        int rank = graph.map().nearestRank(x, z, height);
        int node = rank < 0 ? -1 : graph.node(x, z, rank);
        if (node >= 0 && Math.abs(graph.height(node) - height) <= Spot.SNAP_DISTANCE) {
            pieces.add(new GoalPiece(
                    goal,
                    node,
                    from.towards(to, share.start).inside(x, z, 0),
                    from.towards(to, share.end).inside(x, z, 0)));
        }
    }

    private List<GoalPiece> snap() {
        Grid grid = graph.map().grid();
        double margin = Spot.SNAP_DISTANCE / grid.cell();
        Share near = Share.ALL
                .within(from.x(), to.x(), -margin, grid.width() + margin)
                .within(from.z(), to.z(), -margin, grid.depth() + margin);
        int steps = near.isEmpty() ? -1 : (int) Math.ceil((near.end - near.start) * from.distance(to));
        Map<Integer, GoalPiece> pieces = new LinkedHashMap<>();
        for (int step = 0; step <= steps; step++) {
            snapToBothSides(pointAt(near.start + (near.end - near.start) * step / Math.max(1, steps)))
                    .map(spot -> GoalPiece.at(goal, Place.of(graph, spot)))
                    .forEach(piece -> pieces.putIfAbsent(piece.node(), piece));
        }
        return List.copyOf(pieces.values());
    }

    /** The nearest spot, and the one opposite if it is about as near, as for a line along the middle of a wall. */
    private Stream<Spot> snapToBothSides(Vec3 point) {
        return Spot.near(graph.map(), point).stream().flatMap(spot -> {
            double reach = spot.point().planDistance(point) + graph.map().grid().cell();
            Vec3 mirrored = new Vec3(
                    2 * point.x() - spot.point().x(),
                    point.y(),
                    2 * point.z() - spot.point().z());
            return Stream.concat(
                    Stream.of(spot),
                    Spot.near(graph.map(), mirrored)
                            .filter(other -> other.point().planDistance(point) <= reach)
                            .stream());
        });
    }

    private Vec3 pointAt(double share) {
        return segment.from().plus(segment.to().minus(segment.from()).times(share));
    }

    /** A part of the segment, from 0 at its start to 1 at its end. */
    private record Share(double start, double end) {
        static final Share ALL = new Share(0, 1);

        boolean isEmpty() {
            return end < start;
        }

        /** The part in which a coordinate, which runs from a to b along the whole segment, is within a range. */
        Share within(double a, double b, double min, double max) {
            if (a == b) {
                return a >= min && a <= max ? this : new Share(1, 0);
            }
            double first = (min - a) / (b - a);
            double second = (max - a) / (b - a);
            return new Share(Math.max(start, Math.min(first, second)), Math.min(end, Math.max(first, second)));
        }
    }
}
